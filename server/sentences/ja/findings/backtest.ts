import type { SentenceCatalogue } from '../../pattern.js';
import { counted, variants } from './variants.js';

const NEEDED = 'where {#least} readings over {#days} days are needed.';
const NEEDED_JA = '{days} 日間にわたる {least} 件の計測値が必要です。';

export const backtest: SentenceCatalogue = {
  '{=name}: {=text} is not a share of the record to hide. Give a percentage from {#least} to {#most}.':
    '{name}：{text} は、隠す記録の割合として使えません。{least}～{most} の百分率で指定してください。',
  ...counted('reading', (readings) => ({
    [`Too little is left to forecast from: ${readings} over {duration}, ${NEEDED}`]: `予測に使える記録が足りません。残るのは {duration}間で {count} 件ですが、${NEEDED_JA}`,
  })),
  [`Too little is left to forecast from: no usable reading, ${NEEDED}`]: `予測に使える計測値が残りません。${NEEDED_JA}`,
  'Hide less, or wait for more readings.': '隠す割合を減らすか、計測値が増えるまでお待ちください。',
  ...variants({ dropped: '低下', rose: '増加' }, (moved, movedJa) => ({
    [`The load ${moved} suddenly by {#change} kN on {date}, in the hidden part.`]: `隠した期間内の {date}に、荷重が急に {change} kN ${movedJa}しました。`,
  })),
  'That explains the miss: a creep forecast cannot foresee it.':
    'これが予測の外れた原因です。クリープの予測では急変を予見できません。',
  'That explains part of the miss: a creep forecast cannot foresee it.':
    'これが予測の外れた原因の一部です。クリープの予測では急変を予見できません。',
  ...variants({ rising: '増加', 'falling faster than creep': 'クリープより速く低下' }, (moving, movingJa) =>
    variants({ it: 'その傾向', 'its present pace': '現在の速さ' }, (unseen, unseenJa) => ({
      [`The load has been ${moving} since about {date}, and the earlier part did not show ${unseen}. That movement is the likely reason for the miss.`]: `{date}ごろから荷重が${movingJa}していますが、前半の記録には${unseenJa}が現れていませんでした。この変化が、予測の外れた原因と考えられます。`,
    })),
  ),
  'The actual load is uncorrected for temperature, so weather may account for the miss.':
    '実測値は温度補正していないため、気象の影響で予測が外れた可能性があります。',
  'No sudden change or movement explains the miss. A 90 % interval should miss about one time in ten.':
    '予測が外れた原因となる急変や変動は見当たりません。90 % 区間は、およそ 10 回に 1 回は外れるものです。',
  'There are no usable readings to test a forecast on.': '予測の検証に使える計測値がありません。',
  ...counted('lock-off', (lockOffs) => ({
    [`The forecast was told of ${lockOffs} on file in the hidden part.`]:
      '隠した期間内の定着記録 {count} 件は、予測に反映しています。',
  })),
};
