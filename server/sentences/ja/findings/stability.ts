import type { SentenceCatalogue } from '../../pattern.js';
import { STRUCTURE_CHECKS, variants } from './variants.js';

const NOT_COUNTED = {
  'its head is outside the slide': '頭部がすべり土塊の外にある',
  'it does not cross the slip surface': 'すべり面と交差しない',
  'its bond starts inside the slide': '定着部がすべり土塊の中から始まる',
};

/** Slopes and structures, in a design check or in a site's section. */
export const stability: SentenceCatalogue = {
  ...variants(NOT_COUNTED, (reason, reasonJa) => ({
    [`Row {#row} does not count: ${reason}.`]: `{row} 段目は、${reasonJa}ため算入しません。`,
  })),
  'Row {#row} meets the surface at more than 90°, so it pulls the slide downhill.':
    '{row} 段目は、すべり面となす角が 90° を超えるため、すべり土塊を斜面の下方へ引きます。',
  'Row {#row} has its head over 1 m from the ground line: check x and y.':
    '{row} 段目の頭部が、地表線から 1 m を超えて離れています。x と y を確認してください。',
  'Row {#row} has no freeLengthM, so its bond is taken to lie behind the surface.':
    '{row} 段目には自由長（freeLengthM）の指定がないため、定着部はすべり面より深部にあるものとします。',
  'The water table is above the ground in places. It is taken at the ground there: free water gives no support.':
    '地下水位が地表より高い箇所があります。その箇所では水位を地表面とし、湛水による押さえ効果は見込みません。',
  'Pore pressure exceeds the normal force on some slices, which are given no friction. Compare another method.':
    '一部のスライスで間隙水圧が垂直力を上回るため、その摩擦抵抗は見込んでいません。別の解析法と比較してください。',
  'The critical surface reaches an end of the ground line. Extend the ground: a worse one may lie beyond.':
    '臨界すべり面が地表線の端に達しています。その先により危険なすべり面があるおそれがあるため、地表線を延長してください。',
  '{#unsolved} of {#tried} surfaces had no admissible solution and were left out.':
    'すべり面 {tried} 面のうち {unsolved} 面は、妥当な解が得られなかったため除外しました。',
  'No load was found that reaches the target: a surface under it is not held by the rows, or cannot be solved.':
    '計画安全率を満たすアンカー力は見つかりませんでした。計画安全率を下回るすべり面に、アンカーが効かないものか、解が得られないものがあります。',
  "out-of-range: Bishop's method holds for circles only. Use janbu, spencer or morgenstern-price.":
    'ビショップ法は円弧すべりにしか使えません。ヤンブー法、スペンサー法、モルゲンシュテルン・プライス法のいずれかを使ってください。',
  'out-of-range: the slip surface has a vertical step or a repeated point. Give each point its own x.':
    'すべり面に鉛直な段差か、重複した点があります。各点の x は異なる値にしてください。',
  'misses-ground: the slip surface must enter and leave the ground line (a circle, below its centre). Move it, or extend the ground.':
    'すべり面は、両端で地表線と交わる必要があります（円弧の場合は中心より下で）。すべり面を動かすか、地表線を延長してください。',
  'no-driving-force: nothing drives a slide on this surface. Move it under the slope.':
    'このすべり面には滑動力が生じません。すべり面を斜面の下に動かしてください。',
  'no-convergence: the method finds no admissible balance on this surface. Flatten its ends, check the anchors, or try another method.':
    'この解析法では、このすべり面で妥当なつり合いが得られません。両端の勾配を緩くするか、アンカーを確認するか、別の解析法を試してください。',
  "no-surface: no surface that can slide was found. Check the ground, and the search's bounds or that the wedge starts on the face.":
    'すべりうる面が見つかりませんでした。地形に加え、探索範囲、または直線すべりの下端がのり面上にあることを確認してください。',
  'no-convergence: the method finds no balance on the weakest circles. Use bishop.':
    'この解析法では、最も危険な円弧でつり合いが得られません。ビショップ法を使ってください。',

  ...variants(STRUCTURE_CHECKS, (check, checkJa) => ({
    [`Target out of reach: no force in this anchor meets the ${check} target. Move the anchor, change its inclination or widen the base.`]: `どのアンカー力でも、${checkJa}の目標値を満たせません。アンカーの位置か傾角を変えるか、底面幅を広げてください。`,
    [`This force is too large for the ${check} target. Move the anchor or change its inclination.`]: `このアンカー力は大きすぎて、${checkJa}の目標値を満たせません。アンカーの位置か傾角を変えてください。`,
  })),
  'The resultant is outside the base: the structure overturns.': '合力の作用位置が底面の外にあり、構造物は転倒します。',
  'Resultant outside the base: at {#force} kN/m the structure overturns. Check the moments, or leave out anchor.forceKn to find the force that it needs.':
    '合力の作用位置が底面の外にあり、アンカー力 {force} kN/m では構造物は転倒します。モーメントを確認するか、anchor.forceKn を空欄にして必要アンカー力を求めてください。',
  'Uplift stretches the anchor. With ground behind the structure it can accumulate with each earthquake.':
    '浮き上がりによってアンカーが伸びます。構造物の背面に地盤がある場合、地震のたびに累積するおそれがあります。',
  "The anchor passes behind the heel, outside the paper's case. The uplift given is the heel's.":
    'アンカーがかかとより後方を通るため、出典の適用範囲外です。示した浮き上がり量は、かかとでの値です。',
};
