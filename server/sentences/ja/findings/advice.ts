import type { SentenceCatalogue } from '../../pattern.js';
import { variants } from './variants.js';

const WHEN = {
  now: '直ちに',
  'by {date}, the earliest that the limit is expected': '管理値に達すると見込まれる最も早い時期の {date}までに、',
};
const LASTS = { 'more than {#years} years': ' {years} 年を超えて', 'about {duration}': '約 {duration}間' };

export const advice: SentenceCatalogue = {
  'Find the cause before re-tensioning: inspect the head, the facing and the drainage, and make a lift-off test.':
    '再緊張の前に原因を特定してください。頭部、受圧板、排水を点検し、リフトオフ試験を行ってください。',
  'Inspect the wedges and the head, and make a lift-off test before re-tensioning.':
    '再緊張の前に、くさびと頭部を点検し、リフトオフ試験を行ってください。',
  'Keep people clear of the head, and inspect the tendon for a broken strand. Do not re-tension.':
    '頭部に人を近づけず、テンドンのより線が破断していないか点検してください。再緊張は行わないでください。',
  'Inspect the slope for movement, and check the cell by a lift-off test. Do not re-tension.':
    '斜面の変動の有無を点検し、リフトオフ試験で荷重計の値を確認してください。再緊張は行わないでください。',
  'Have the slope inspected for movement without delay. Do not re-tension.':
    '斜面の変動の有無について、速やかに調査を依頼してください。再緊張は行わないでください。',
  'If the anchor was re-tensioned then, log the lock-off. If not, inspect the slope for movement.':
    'その時点で再緊張を行った場合は、定着を記録してください。行っていない場合は、斜面の変動の有無を点検してください。',
  'Check the cell, its cable and the logger. Until then the load is not being watched.':
    '荷重計、ケーブル、データロガーを点検してください。それまで荷重は監視されません。',
  'Make a lift-off test, to tell a drifting cell from a real loss.':
    '荷重計のドリフトか実際の荷重低下かを判別するため、リフトオフ試験を行ってください。',
  "Check the cell's cable, connectors and shielding.": '荷重計のケーブル、コネクター、シールドを点検してください。',
  'The jack and the cell disagree. Check the calibration of both before acting on either.':
    'ジャッキと荷重計の値が一致していません。どちらかの値で判断する前に、両方の校正値を確認してください。',
  'The measured load, {#load} kN, is over the {#allowed} kN allowed. Inspect the slope for movement, and do not re-tension.':
    '計測された荷重 {load} kN は、許容値 {allowed} kN を超えています。斜面の変動の有無を点検してください。再緊張は行わないでください。',
  ...variants(WHEN, (when, whenJa) =>
    variants(LASTS, (lasts, lastsJa) => ({
      [`Re-tension to {#load} kN ${when}. That should hold for ${lasts}.`]: `${whenJa}荷重 {load} kN で再緊張してください。効果は${lastsJa}持続する見込みです。`,
    })),
  ),
  'Re-tension to {#load} kN now.': '直ちに荷重 {load} kN で再緊張してください。',
  'Or fit {#outer} × {#inner} × {#thickness} mm discs, {#parallel} in parallel and {#series} in series ({#height} mm high) and lock off at {#load} kN. That should hold for {#years} years.':
    'または、{outer} × {inner} × {thickness} mm の皿ばねを並列 {parallel} 枚、直列 {series} 組（高さ {height} mm）で設置し、{load} kN で定着してください。効果は {years} 年間持続する見込みです。',
  'No work is due now. A further lift-off test would allow a forecast.':
    '現時点で必要な作業はありません。リフトオフ試験をもう一度行うと、予測ができるようになります。',
  'The load is under the limit, on a short record. Confirm it with a lift-off test.':
    '荷重は管理値を下回っていますが、記録が短期間です。リフトオフ試験で確認してください。',
  'Keep collecting readings: there are too few for a forecast.': '予測には計測値が足りません。計測を続けてください。',
  'Make a lift-off test by {date}: by then the load could be at the limit.':
    '{date}までにリフトオフ試験を行ってください。そのころには荷重が管理値に達している可能性があります。',
  'No work is needed: the load should stay over the limit for {#years} years.':
    '作業は不要です。荷重は {years} 年間、管理値を上回る見込みです。',
  'No work is due: the load is not expected under the limit before {date}.':
    '当面、必要な作業はありません。{date}より前に荷重が管理値を下回ることはない見込みです。',
  'The sensor is silent. Check the cell, its cable and the logger.':
    'センサーからデータが届いていません。荷重計、ケーブル、データロガーを点検してください。',
};
