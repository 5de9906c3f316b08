import type { SentenceCatalogue } from '../../pattern.js';

export const workbooks: SentenceCatalogue = {
  '{=file} is an old .xls workbook, or has a password. Save it as .xlsx with none, or as CSV.':
    '{file} は古い .xls 形式か、パスワード付きのブックです。パスワードなしの .xlsx か CSV で保存してください。',
  '{=file} is over the limit of {#limit} MB for a workbook. Save it as CSV.':
    '{file} はブックの上限 {limit} MB を超えています。CSV で保存してください。',
  '{=file} is a damaged workbook. Copy it again, or save it anew as .xlsx or CSV.':
    '{file} は破損しています。コピーし直すか、.xlsx か CSV で保存し直してください。',
  '{=file} is a zip archive but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.':
    '{file} は zip ファイルで、.xlsx ブックではありません。展開するか、.xlsx か CSV で保存してください。',
  '{=file} has no sheet {sheet}. Pass --sheet with one of {sheets}.':
    '{file} にシート {sheet} はありません。「シート」（--sheet）に {sheets} のいずれかを指定してください。',
  '{=file} has several sheets with data: {sheets}. Pass --sheet with one of them.':
    '{file} にはデータのあるシートが複数あります（{sheets}）。「シート」（--sheet）にいずれかを指定してください。',
  'longer than {#limit} characters. Shorten the row.': '{limit} 文字を超えています。行を短くしてください。',
  '{=file} holds over {#limit} million characters. Save the sheet as CSV.':
    '{file} の文字数が上限（{limit} 百万文字）を超えています。シートを CSV で保存してください。',
  '{=file} expands to over {#size} MB or {#parts} parts. Save the sheet as CSV.':
    '{file} は展開すると {size} MB または内部ファイル {parts} 個を超えます。シートを CSV で保存してください。',
  '{=file} nests deeper than {#limit} levels. Save the sheet as CSV.':
    '{file} の入れ子が {limit} 階層を超えています。シートを CSV で保存してください。',
  '{=file} holds a text of over {#limit} characters. Save the sheet as CSV.':
    '{file} に {limit} 文字を超える文字列があります。シートを CSV で保存してください。',
  '{=file} has a part, {=part}, that expands to over {#limit} MB. Save the sheet as CSV.':
    '{file} の内部ファイル {part} は、展開すると {limit} MB を超えます。シートを CSV で保存してください。',
};
