import type { SentenceCatalogue } from '../../pattern.js';
import { ID_LISTS, variants } from './variants.js';

const DROPPED = 'The load dropped by {#drop} kN ({#percent} %) between two readings on {date}';
const DROPPED_JA = '{date}、連続する 2 回の計測の間に荷重が {drop} kN（{percent} %）低下しました。';
const JUMPED = 'The load jumped by {#jump} kN to {#load} kN on {date}';
const JUMPED_JA = '{date}、荷重が急に {jump} kN 増加し、{load} kN になりました。';
const GAINED = 'The load has been gaining on its creep since about {date}, now by {#rate} kN a month';
const GAINED_JA = '{date}ごろから荷重がクリープ曲線を上回り続けており、その差は現在、月に {rate} kN ずつ増えています。';
const LOST = 'The load has been falling faster than creep since about {date}';
const LOST_JA = '{date}ごろから、荷重がクリープより速く低下しています。';

export const diagnosis: SentenceCatalogue = {
  [`${DROPPED}, about the share of one of its {#strands} strands.`]: `${DROPPED_JA}より線 {strands} 本のうち、ほぼ 1 本分に相当します。`,
  [`${DROPPED}, as when the wedges or the bond slip (add tendon.strands to test for a broken strand).`]: `${DROPPED_JA}くさびやアンカー体がすべったときに見られる変化です（より線の破断を判定するには tendon.strands を追加してください）。`,
  [`${DROPPED}, as when the wedges or the bond slip, and not by the share of one of its {#strands} strands.`]: `${DROPPED_JA}くさびやアンカー体がすべったときに見られる変化で、より線 {strands} 本のうち 1 本分の低下量とは一致しません。`,
  [`${JUMPED}, a usual lock-off load, but no lock-off is on file.`]: `${JUMPED_JA}通常の定着時緊張力に相当しますが、定着の記録はありません。`,
  [`${JUMPED}, which is no usual lock-off load, and no other anchor jumped with it.`]: `${JUMPED_JA}通常の定着時緊張力とは異なる値で、同時に急増したアンカーはほかにありません。`,
  [`${GAINED}, while no other anchor's is rising.`]: `${GAINED_JA}ほかに荷重が増加しているアンカーはありません。`,
  ...variants(ID_LISTS, (ids, idsJa) => ({
    [`${JUMPED}, and so did ${ids}.`]: `${JUMPED_JA}同時に急増したアンカー：${idsJa}。`,
    [`${GAINED}, and so has that of ${ids}.`]: `${GAINED_JA}同様に増加しているアンカー：${idsJa}。`,
    [`${LOST}, by {#rate} kN a month, and so has that of ${ids}.`]: `${LOST_JA}クリープを超える低下は月に {rate} kN です。同様に低下しているアンカー：${idsJa}。`,
  })),
  [`${LOST}, and ever faster: the extra loss is now {#rate} kN a month.`]: `${LOST_JA}低下は加速しており、クリープを超える分は現在、月に {rate} kN です。`,
  ...variants({ and: 'また', but: 'ただし' }, (link, linkJa) => ({
    [`${LOST}, ${link} a lift-off test found {#found} kN when the cell read {#cell} kN.`]: `${LOST_JA}${linkJa}、荷重計が {cell} kN を示していたとき、リフトオフ試験の結果は {found} kN でした。`,
  })),
  [`${LOST}, at a steady {#rate} kN a month and alone at the site, as a drifting cell does, though only a lift-off test can rule out a real loss.`]: `${LOST_JA}月に {rate} kN の一定の速さで、現場でこのアンカーだけに見られるため、荷重計のドリフトが疑われます。ただし、実際の荷重低下でないことはリフトオフ試験でしか確認できません。`,
  'Every reading since {date} is exactly {#load} kN, which no working cell gives.':
    '{date}以降の計測値はすべて {load} kN ちょうどです。正常な荷重計では起こりません。',
  'Since {date}, {#percent} % of the readings are spikes.': '{date}以降、計測値の {percent} % が突発的な異常値です。',
  'Since {date}, readings scatter by {#scatter} kN.': '{date}以降、計測値に {scatter} kN のばらつきがあります。',
  'Since {date}, readings scatter by {#scatter} kN, against {#usual} kN before.':
    '{date}以降、計測値に {scatter} kN のばらつきがあります（以前は {usual} kN）。',
  'The cell read {#cell} kN, under the limit, on {date}, but temperature accounts for {#weather} kN and the corrected load is {#load} kN.':
    '{date}に荷重計は管理値を下回る {cell} kN を示しましたが、{weather} kN の低下は温度によるもので、補正後の荷重は {load} kN です。',
  'The load moved by {#moved} kN beyond its creep from about {date}, but that has stopped.':
    '{date}ごろから、荷重がクリープとは別に {moved} kN 変化しましたが、現在は止まっています。',
  'The load has followed the creep curve, with no unexplained step or trend.':
    '荷重はクリープ曲線に沿って推移しており、原因不明の急変や傾向はありません。',
  'The load follows a creep curve: it lost {#first} kN in {duration}, then {#second} kN in as long again.':
    '荷重はクリープ曲線に沿って推移しています。低下量は、最初の {duration}間で {first} kN、続く同じ長さの期間で {second} kN です。',
};
