import type { SentenceCatalogue } from '../../pattern.js';
import { calculationInputs } from '../findings/calculation-inputs.js';
import { variants } from '../findings/variants.js';
import { fieldFaults, listedFaults } from './joined.js';

const SOURCES: SentenceCatalogue = {
  'The site': '現場',
  'The site file': '現場ファイル',
  'The test': 'リフトオフ試験',
  'The overruling': '判定の修正',
  'The lock-off': '定着',
  'The note': '点検メモ',
  'The mapping': '割り当て',
  'The recipients': '通知先',
  'The maintenance window': '保守作業期間',
  'The acknowledgement': '警報の確認',
  'The request to shelve': '警報の保留',
  'The request to resolve': '警報の解消',
  'The campaign': '作業計画',
  'The progress': '作業の進捗',
  'The what-if': '試算の条件',
  'The request': '入力内容',
  'The input': '入力内容',
  'The query': '指定した条件',
  'Anchor {id}': 'アンカー {id}',
  'anchor {id}': 'アンカー {id}',
};

const TYPES: SentenceCatalogue = {
  'a number': '数値',
  'a whole number': '整数',
  'text in quotes': '引用符で囲んだ文字列',
  'a list in [ ]': 'リスト（[ ] で囲む）',
  'an object in { }': 'オブジェクト（{ } で囲む）',
  'true or false': '真偽値（true か false）',
  tuple: '値の組（[ ] で囲む）',
  record: 'オブジェクト（{ } で囲む）',
};

const BOUNDS: SentenceCatalogue = {
  'at least': '以上に',
  'more than': 'より大きく',
  'at most': '以下に',
  'less than': '未満に',
};
const SIZE_BOUNDS: SentenceCatalogue = { 'at least': '以上', 'at most': '以下' };

/** `parseInput`'s own words. A schema's messages are in fields.ts. */
export const schema: SentenceCatalogue = {
  ...variants(SOURCES, (source, japanese) => ({ [`${source}: {faults}`]: `${japanese}：{faults}` })),
  'Section {id} is not calculated until the site file is corrected: {faults}':
    '断面 {id} は、現場ファイルを修正するまで計算されません：{faults}',
  '{field} (anchor {id})': '{field}（アンカー {id}）',
  'the content': '内容',
  'a list': 'リスト',
  'an object': 'オブジェクト',
  'and {#count} more.': 'ほかに {count} 件あります。',
  ...listedFaults(Object.fromEntries(Object.entries(calculationInputs).filter(([key]) => key.startsWith('{field} ')))),
  ...fieldFaults({
    ...variants(TYPES, (type, japanese) => ({
      [`is missing: give ${type}`]: `がありません。${japanese}を指定してください`,
      [`must be ${type}, not {value}`]: `は${japanese}にしてください（現在の値：{value}）`,
    })),
    ...variants(BOUNDS, (bound, japanese) => ({ [`must be ${bound} {#limit}`]: `は {limit} ${japanese}してください` })),
    ...variants(SIZE_BOUNDS, (bound, japanese) => ({
      [`must have ${bound} 1 entry`]: `は 1 件${japanese}にしてください`,
      [`must have ${bound} {#limit} entries`]: `は {limit} 件${japanese}にしてください`,
      [`must have ${bound} 1 character`]: `は 1 文字${japanese}にしてください`,
      [`must have ${bound} {#limit} characters`]: `は {limit} 文字${japanese}にしてください`,
    })),
    'must be one of {values}': 'は {values} のいずれかにしてください',
    'must be a valid email, not {value}': 'は正しいメールアドレスにしてください（現在の値：{value}）',
    'must be a valid date, not {value}': 'は正しい日付にしてください（現在の値：{value}）',
    'must be a valid {format}, not {value}': 'は正しい {format} 形式にしてください（現在の値：{value}）',
    'has the unknown field {names}: check its spelling and case, or remove it':
      'に不明な項目 {names} があります。つづりと大文字・小文字を確認するか、削除してください',
    'has none of the allowed forms: compare it with the example in the manual':
      'の形式が正しくありません。マニュアルの例と見比べてください',
  }),
};
