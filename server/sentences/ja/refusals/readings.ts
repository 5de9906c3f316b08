import type { SentenceCatalogue } from '../../pattern.js';
import { variants } from '../findings/variants.js';
import { reasonLines } from './joined.js';

const CLOCK_CHANGES: SentenceCatalogue = { 'comes twice': '2 回あります', 'is skipped': '存在しません' };
const YEAR_FIRST = 'Write it year first, such as 2025-04-01T09:00:00+09:00.';
const YEAR_FIRST_JA = '2025-04-01T09:00:00+09:00 のように年から書いてください。';

/** What is wrong with a reading, whether it came in a file or in a message. */
export const readings: SentenceCatalogue = {
  '{#load} kN at {#temperature} °C': '{load} kN（{temperature} °C）',
  ...reasonLines({
    [`the time {time} cannot be read. ${YEAR_FIRST}`]: `日時 {time} を読み取れません。${YEAR_FIRST_JA}`,
    [`the time {time} does not exist. ${YEAR_FIRST}`]: `日時 {time} は存在しません。${YEAR_FIRST_JA}`,
    'the time {time} has no zone. Set {field} in the site file, or add Z or an offset such as +09:00.':
      '日時 {time} にタイムゾーンがありません。現場ファイルに {field} を設定するか、Z や +09:00 などの時差を付けてください。',
    ...variants(CLOCK_CHANGES, (change, japanese) => {
      const fault = `the time {time} ${change} in {zone}, as the clocks change. Add its offset from UTC`;
      const faultJa = `日時 {time} は、{zone} では夏時間などの切り替えのため${japanese}。UTC との時差を付けてください。`;
      return {
        [`${fault}.`]: faultJa,
        [`${fault}, or, if the logger ignores daylight saving, give its offset as in --time-zone +01:00.`]: `${faultJa}ロガーが夏時間を使わない場合は、「タイムゾーン」（--time-zone）に +01:00 のように時差を指定してください。`,
      };
    }),
    "the time {time} is in the future. Check the logger's clock and zone.":
      '日時 {time} が未来です。ロガーの時計とタイムゾーンを確認してください。',
    'unknown anchor {anchor}. Add it to site {site}, or correct its id.':
      'アンカー {anchor} は未登録です。現場 {site} に追加するか、アンカー番号を修正してください。',
    "{field} is in {stated}, but the sensor of {anchor} says {wanted}. Correct the sensor's unit.":
      '{field} の単位は {stated} ですが、{anchor} のセンサーの設定は {wanted} です。センサーの単位を修正してください。',
    'the values for {anchor} give no finite load. Check the sensor.':
      '{anchor} の値から有限の荷重を計算できません。センサーを点検してください。',
    "{anchor} already has {stored} for {time}, so {sent} was kept aside. Check the logger's clock, and that only one sensor reports as this anchor.":
      '{anchor} の {time} にはすでに {stored} があるため、{sent} は別に保管しました。ロガーの時計と、このアンカーとして送信するセンサーが 1 台だけであることを確認してください。',
    "the sender's token may not report for {anchor}. Send it again with a token for that anchor.":
      '送信元のトークンには {anchor} の計測値を送る権限がありません。そのアンカー用のトークンで再送信してください。',
  }),
  '{=anchor} has two different readings for {time}. The first ({#first} kN) will stand, and the second ({#second} kN) will be kept aside.':
    '{anchor} の {time} に異なる計測値が 2 件あります。先の値（{first} kN）を採用し、後の値（{second} kN）は別に保管します。',
};
