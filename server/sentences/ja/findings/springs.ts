import type { SentenceCatalogue } from '../../pattern.js';
import { variants } from './variants.js';

export const springs: SentenceCatalogue = {
  ...variants({ height: '高さ', diameter: '外径', bore: '内径' }, (size, sizeJa) => ({
    [`No stack fits: the ${size} binds. {=field} is {#given}, and a stack would hold with {#would} mm.`]: `${sizeJa}の制限のため、収まる皿ばねがありません。{field} は {given} ですが、{would} mm であれば荷重を保てる組合せがあります。`,
  })),
  ...variants({ '{=a} and {=b}': '{a} と {b}', '{=a} and {=b} and {=c}': '{a}、{b}、{c}' }, (fields, fieldsJa) => ({
    [`No stack fits: ${fields} bind together. Make more room.`]: `${fieldsJa} の制限が重なり、収まる皿ばねがありません。設置スペースを広げてください。`,
  })),
  'No stack helps, whatever the room: none has the load and the travel with at most {#parallel} discs in parallel, a height of {#height} diameters, a diameter of {#diameter} mm and a stress of {#stress} MPa. Plan to re-tension.':
    '設置スペースにかかわらず、有効な皿ばねはありません。並列 {parallel} 枚以下、高さが外径の {height} 倍以下、外径 {diameter} mm 以下、応力 {stress} MPa 以下では、必要な荷重とたわみ量が得られません。再緊張を計画してください。',
  'No springs are needed: the load stays over the limit without.':
    '皿ばねは不要です。設置しなくても、荷重は管理値を上回り続けます。',
  'No stack helps: lockOffKn is already at or under the limit. Lock off higher.':
    '定着時緊張力（lockOffKn）がすでに管理値以下のため、有効な皿ばねはありません。より大きい荷重で定着してください。',
  'No catalogue disc that fits is rated for this load, even {#parallel} in parallel.':
    '寸法の合う規格品の皿ばねでは、並列 {parallel} 枚にしても定格荷重が足りません。',
  'No catalogue stack has enough travel within the height allowed.':
    '規格品の皿ばねでは、許容される高さの中で十分なたわみ量が得られません。',
  'A disc with a flat curve (h/t = {#flat}) has no room at this load, so the made-to-order disc has h/t = {#ratio}.':
    'この荷重では、荷重特性が平坦な皿ばね（h/t = {flat}）は収まらないため、特注品は h/t = {ratio} としています。',
  'No minInnerMm is given: check that the tendon passes the bore.':
    'minInnerMm の指定がありません。テンドンが皿ばねの内径を通ることを確認してください。',
};
