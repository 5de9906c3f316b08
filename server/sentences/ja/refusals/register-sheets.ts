import type { SentenceCatalogue } from '../../pattern.js';
import { variants } from '../findings/variants.js';

const EVENTS: SentenceCatalogue = { 'lock-off': '定着', 'lift-off': 'リフトオフ試験' };

/** A register kept in a spreadsheet. A fault in lower case follows "FILE line 14: ". */
export const registerSheets: SentenceCatalogue = {
  '{=file} has only a header.': '{file} には見出ししかありません。',
  '{=file}: these columns are not known, and are not read: {columns}.':
    '{file}：次の列は不明なため読み込みません：{columns}。',
  '{=file} has over {#lines} lines or {#size} MB of text. Split it.':
    '{file} は {lines} 行または {size} MB を超えています。分割してください。',
  '{=file} has no header that names the anchor and a value. Name columns such as {anchor} (アンカー番号) and {design} (設計アンカー力) or {liftOff} (残存引張り力).':
    '{file} にアンカーと値を示す見出しがありません。「アンカー番号」（{anchor}）と、「設計アンカー力」（{design}）または「残存引張り力」（{liftOff}）などの見出しを付けてください。',
  'the column {name} repeats another. Remove or rename one.':
    '列 {name} がほかの列と重複しています。一方を削除するか、名前を変えてください。',
  '{column} has another unit below it. Correct one.':
    '{column} の下の行に別の単位があります。どちらかを修正してください。',
  'a quote is not closed. Close or remove it.': '引用符が閉じていません。閉じるか削除してください。',
  '{#cells} cells under {#columns} column names. Quote any cell that holds the separator.':
    '見出し {columns} 列に対してセルが {cells} 個あります。区切り文字を含むセルは引用符で囲んでください。',
  'the anchor is not named. Fill in its id.': 'アンカー番号がありません。記入してください。',
  '{id} sums up other rows, so it is not taken as an anchor.': '{id} は集計行のため、アンカーとしては取り込みません。',
  'anchor {id} is not in the register. Check its id, or give its design load to add it.':
    'アンカー {id} は台帳にありません。番号を確認するか、追加する場合は設計アンカー力を記入してください。',
  '{field} of {id} is {now} here but {was} in an earlier row. Correct one.':
    '{field}（アンカー {id}）がこの行では {now}、前の行では {was} です。どちらかを修正してください。',
  '{=id}: {field} changes from {was} to {now}.': '{id}：{field} が {was} から {now} に変わります。',
  '{column} is {cell}. Write a number like 1471.3, or pass --decimal if it has a thousands mark.':
    '{column} の値 {cell} を読み取れません。1471.3 のような数値にするか、桁区切りがある場合は「小数点の記号」（--decimal）を指定してください。',
  '{column} is {cell}, in no known unit. Put one in the heading ({=units}), or pass --unit for loads.':
    '{column} の値 {cell} の単位が不明です。見出しに単位（{units}）を付けるか、荷重の場合は「荷重の単位」（--unit）を指定してください。',
  '{column} is {cell}, in no known unit. Put one in the heading (), or pass --unit for loads.':
    '{column} の値 {cell} の単位が不明です。単位を付けずに記入してください。',
  'the date {date} can be read in more than one order. Pass --date-order.':
    '日付 {date} は年・月・日の順序を判別できません。「日付の順序」（--date-order）を指定してください。',
  'For a new site, pass --time-zone.': '新しい現場では「タイムゾーン」（--time-zone）を指定してください。',
  ...variants(EVENTS, (event, japanese) => ({
    [`the ${event} is left out, as it needs both a date and a load.`]: `${japanese}は、日付と荷重の両方が必要なため除外します。`,
    [`the ${event} date {date} is in the future. Correct it.`]: `${japanese}の日付 {date} が未来です。修正してください。`,
    [`the ${event} of {#load} kN is left out, as one of {#known} kN is on file at {time}. Give its time of day if it is another.`]: `{load} kN の${japanese}は、{time} に {known} kN の記録があるため除外します。別の記録であれば時刻も記入してください。`,
  })),
};
