import type { SentenceCatalogue } from '../../pattern.js';
import { variants } from '../findings/variants.js';

/** Any other cause is InfluxDB's or the system's own text, and is shown as it came. */
const INFLUX_CAUSES: SentenceCatalogue = {
  'the answer is not that of a query': 'クエリーへの応答ではありません',
  'the answer is not that of a write': '書き込みへの応答ではありません',
  'no answer': '応答なし',
  '{=cause}': '{cause}',
};

/** Why readings cannot be taken or read just now. */
export const storage: SentenceCatalogue = {
  'The disk is full ({code}), so what cannot be stored is not acknowledged. Free some space; no restart is needed.':
    'ディスクに空きがないため（{code}）、保存できないデータには受信確認を返しません。空き容量を確保してください。再起動は不要です。',
  'The disk is full, over a limit or failing ({code}), so what cannot be stored is not acknowledged. Free some space, or check the disk.':
    'ディスクの空き不足、上限超過、または故障のため（{code}）、保存できないデータには受信確認を返しません。空き容量を確保するか、ディスクを点検してください。',
  "MQTT is not taking readings: the broker is not connected. The server's log has the cause.":
    'ブローカーに接続していないため、MQTT で計測値を受信できません。原因はサーバーのログにあります。',
  'InfluxDB at {=address} lacks old readings of {=anchor}. Check --influx, or restore the database from its backup and let it keep data for ever.':
    'InfluxDB（{address}）に {anchor} の古い計測値がありません。--influx を確認するか、データベースをバックアップから復元し、保存期間を無期限にしてください。',
  ...variants(INFLUX_CAUSES, (cause, japanese) => ({
    [`InfluxDB at {=address} failed (${cause}). Check that it runs, and check --influx.`]: `InfluxDB（{address}）でエラーが発生しました（${japanese}）。稼働していることと --influx を確認してください。`,
  })),
};
