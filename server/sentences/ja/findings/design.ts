import type { SentenceCatalogue } from '../../pattern.js';

/** The design checks of a ground anchor, of cast-in bolts and of partial factors. */
export const design: SentenceCatalogue = {
  'The anchor has a free length of {#length} m, under 4 m, so small movements change its load a lot.':
    '自由長が {length} m で 4 m 未満のため、わずかな変位で荷重が大きく変化します。',
  'The anchor has a bond length of {#length} m, under 3 m, so one weak spot in the ground can let it pull out.':
    '定着長が {length} m で 3 m 未満のため、地盤の局所的な弱部で引き抜けるおそれがあります。',
  'The anchor has a bond length of {#length} m, over 10 m, past which length adds little strength.':
    '定着長が {length} m で、10 m を超えています。これを超えて長くしても、耐力はほとんど増えません。',
  'The anchor is inclined at {#angle}°, within 5° of horizontal, where grout can leave voids.':
    '傾角が {angle}° で水平から 5° 以内のため、グラウトに空隙が残るおそれがあります。',
  'The anchor meets the slip surface at {#angle}°, over 45°, so little of its force acts along the surface.':
    'すべり面となす角が {angle}° で 45° を超えるため、すべり面に沿って働くアンカー力が小さくなります。',
  'The anchor has its bond {#distance} m past the slip surface. It should be at least 1 to 1.5 m past.':
    'すべり面から定着部までの距離が {distance} m です。1～1.5 m 以上を確保してください。',
  'The anchor has {#cover} m of ground over its bond, under 5 m.': '定着部の土被りが {cover} m で、5 m 未満です。',
  'The anchor is designed for more than its allowable {#allowable} kN. Choose a larger tendon.':
    '設計アンカー力が許容荷重 {allowable} kN を超えています。より大きいテンドンを選んでください。',
  'The anchor has a bond shorter than the {#length} m that its load needs.':
    '定着長が、必要定着長 {length} m に足りません。',
  'The anchor cannot be tested to {#load} kN, which is over 0.9 of yield.':
    '試験荷重 {load} kN は降伏荷重の 0.9 倍を超えるため、この荷重までは試験できません。',
  "The anchor relies on more skin friction than the table's {#friction} MPa. Prove it by a pull-out test.":
    '表の値 {friction} MPa を超える周面摩擦抵抗を見込んでいます。引抜き試験で確認してください。',
  'The anchor has a tendon that may not fit its hole. Check holeMm.':
    'テンドンが孔に収まらないおそれがあります。削孔径（holeMm）を確認してください。',
  'Give the tendon all of ultimateKn, yieldKn and perimeterMm, or none to have strands chosen.':
    'テンドンの ultimateKn、yieldKn、perimeterMm は、すべて指定してください。すべて空欄にすると、より線を自動で選定します。',
  'Outside the design table: rank B has no earthquake factors. Use rank A.':
    '設計表の範囲外です。ランク B には地震時の係数がありません。ランク A を使ってください。',
  'Give skinFrictionMpa, or ground to take it from the table.':
    'skinFrictionMpa を指定するか、表の値を用いる場合は定着地盤を指定してください。',
  'Outside the design table: skin friction is tabulated from N = 10, not {#n}. Bond in firmer ground, or give skinFrictionMpa from a pull-out test in place of ground.':
    '設計表の範囲外です。周面摩擦抵抗の表は N = 10 からで、N = {n} の値はありません。より堅固な地盤に定着するか、定着地盤の代わりに引抜き試験による skinFrictionMpa を指定してください。',

  'Bolt layout: the head of bolt {#bolt} is outside the concrete. Check edges.':
    'ボルト {bolt} の頭部がコンクリートの外にあります。自由縁を確認してください。',
  'Bolt layout: the heads of bolts {#first} and {#second} overlap. Part them.':
    'ボルト {first} と {second} の頭部が重なっています。間隔を空けてください。',
  'Bolt layout: the punching formula is for one head at least depthMm clear of every edge. Leave out punching.':
    '押抜きせん断の式は、すべての縁から depthMm 以上離れたボルト 1 本が対象です。押抜きせん断の入力を外してください。',
  "NILIM's 3-D analyses gave 0.71 and 1.00 times the cone formula for upright bolts, and 1.76 and 1.59 for inclined ones.":
    '国総研の 3 次元解析による耐力は、鉛直なボルトでコーン式の 0.71 倍と 1.00 倍、傾斜したボルトで 1.76 倍と 1.59 倍でした。',
  'The concrete governs, and it fails without warning. Embed the bolts deeper.':
    '耐力はコンクリートで決まり、前兆なく破壊します。ボルトの埋込みを深くしてください。',
  'AIJ covers bolts of 9 to 25 mm. Other sizes need tests or analysis.':
    'AIJ 式の適用範囲は、径 9～25 mm のボルトです。それ以外の径には、試験または解析が必要です。',
  'The old cylinder rule allows more than AIJ here. Do not rely on it.':
    'この条件では、従来の円筒式が AIJ 式より大きい値になります。円筒式の値は用いないでください。',
  "JSCE's punching capacity is under AIJ's allowable load. Where JSCE applies, punching governs.":
    'JSCE 式の押抜きせん断耐力が、AIJ 式の許容荷重を下回ります。JSCE 式を適用する場合は、押抜きせん断で決まります。',

  'Test scatter: every test has the same ratio, so there is none. Give measured results.':
    'すべての試験で比が同じため、ばらつきがありません。実測した結果を入力してください。',
  'Test scatter: these {#count} tests leave no strength at a probability of {#probability}. Add tests, or ask for a larger probability.':
    'この {count} 件の試験のばらつきでは、確率 {probability} で見込める耐力がありません。試験を追加するか、確率を大きくしてください。',
  'The tests reach a predicted {#load} kN. Beyond that the factors are unproven.':
    '試験の範囲は、計算値で {load} kN までです。これを超える範囲では、係数は検証されていません。',
};
