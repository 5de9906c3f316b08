import type { SentenceCatalogue } from '../../pattern.js';

/** What is wrong with one row of a readings file. Each follows "FILE line 14: ". */
export const rows: SentenceCatalogue = {
  'this row was cut short, as by a power cut.': 'この行は、停電などにより途中で切れています。',
  'skipped, as it comes before the header.': '見出しより前にあるため、読み飛ばしました。',
  'the file stops in the middle of this row. If it is whole, end it with a new line.':
    'ファイルがこの行の途中で終わっています。行が完全であれば、末尾に改行を入れてください。',
  '{#cells} cells under {#columns} column names. Use a decimal point, and quote text that holds the separator.':
    '見出し {columns} 列に対してセルが {cells} 個あります。小数点にはピリオドを使い、区切り文字を含む文字列は引用符で囲んでください。',
  'a quote is not closed, so the row was skipped. Close or remove it.':
    '引用符が閉じていないため、この行を読み飛ばしました。閉じるか削除してください。',
  'the anchor {id} is garbled. Give --encoding, or save the file as {format}.':
    'アンカー番号 {id} が文字化けしています。「文字コード」（--encoding）を指定するか、{format} で保存してください。',
  'the anchor {id} must have 1 to 64 characters, and no /, + or #.':
    'アンカー番号 {id} は、/、+、# を含まない 1～64 文字にしてください。',
  'the row is for site {named}, not {site}.': 'この行は現場 {named} のもので、現場 {site} のものではありません。',
  'the time {time} comes twice in {zone}, as the clocks change, and no row before tells which it is. Add its offset from UTC.':
    '日時 {time} は {zone} では夏時間などの切り替えで 2 回あり、前の行からも判別できません。UTC との時差を付けてください。',
  'the time {time} may be day or month first. Write it year first, or give --date-order.':
    '日時 {time} は日と月の順序を判別できません。年から書くか、「日付の順序」（--date-order）を指定してください。',
  "the time {time} is from a clock that was reset. Set the logger's clock, and correct the row's time.":
    '日時 {time} はリセットされた時計のものです。ロガーの時計を合わせ、この行の日時を修正してください。',
  'no column holds a load of {=anchor} in a known unit. Give --unit, or set its sensor.load.':
    '{anchor} の荷重を既知の単位で示す列がありません。「荷重の単位」（--unit）を指定するか、sensor.load を設定してください。',
  '{cell} under {column} is not a plain number. Write it like 1471.3.':
    '{cell}（列 {column}）を数値として読み取れません。1471.3 のように記入してください。',
  '{cell} under {column} is not a plain number. Write it like 1471.3, or give --decimal point or comma.':
    '{cell}（列 {column}）を数値として読み取れません。1471.3 のように記入するか、「小数点の記号」（--decimal）を指定してください。',
  'The load was taken without it.': 'この値は使わず、荷重だけを取り込みました。',
  'the load is {cell}, which means no value. Check the sensor.':
    '荷重 {cell} は欠測を表します。センサーを点検してください。',
  'the value for {=anchor} is taken to be in {unit}, which is no force. Name a column of loads like load_kn, or one of raw values in sensor.load.':
    '{anchor} の値の単位 {unit} は力の単位ではありません。荷重の列は見出しを load_kn のようにし、換算前の値の列は sensor.load に設定してください。',
  "{field} is labelled {=unit}, but was taken as kN, since its sensor has no unit. If it is not in kN, set the sensor's unit and calibration.":
    '{field} の単位は {unit} と記載されていますが、センサーに単位の設定がないため kN として取り込みました。kN でなければ、センサーの単位と校正値を設定してください。',
};
