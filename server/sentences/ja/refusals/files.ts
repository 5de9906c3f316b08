import type { SentenceCatalogue } from '../../pattern.js';

const CURE = "Give a logger's file, or a table with a header such as time,anchor,load_kn,temperature_c.";
const CURE_JA = 'ロガーのファイルか、time,anchor,load_kn,temperature_c のような見出しのある表を指定してください。';
const UNMAPPED = 'no anchor is mapped to this {=format} file. In the site file, set sensor.load to some of {columns}';
const UNMAPPED_JA =
  'この {format} ファイルに対応するアンカーがありません。現場ファイルの sensor.load に {columns} から該当するものを設定してください。';

/** A readings file as a whole, and its header. A fault in lower case follows "FILE line 14: ". */
export const files: SentenceCatalogue = {
  '{=file} line {#line}: {fault}': '{file} の {line} 行目：{fault}',
  'No row of the file could be used.': 'このファイルに取り込める行はありません。',
  '{#count} earlier readings were stored; sending them again is harmless.':
    'それより前の計測値 {count} 件は保存済みです。再送信しても問題ありません。',
  'The file is over the limit of {#limit} MB. Split it, or use {=command}.':
    'ファイルが上限の {limit} MB を超えています。分割するか、{command} を使ってください。',
  'Send the file itself as the body, uncompressed: with curl, --data-binary @FILE.':
    'ファイルそのものを、圧縮せずに本文として送信してください（curl では --data-binary @FILE）。',
  [`{=file} is empty. ${CURE}`]: `{file} は空です。${CURE_JA}`,
  [`{text} does not begin a readings file. ${CURE}`]: `{text} は計測値ファイルの先頭として読み取れません。${CURE_JA}`,
  'longer than {#limit} characters. Give a CSV file with one reading on each line.':
    '{limit} 文字を超えています。1 行に 1 件の計測値がある CSV ファイルを指定してください。',
  '--encoding: {=encoding} is not known. Give one such as utf-8, shift_jis or cp1252.':
    '文字コード（--encoding）{encoding} は使えません。utf-8、shift_jis、cp1252 などを指定してください。',
  '--unit: {unit} is not one of kN, N, MN, tf, kip and lbf.':
    '荷重の単位（--unit）{unit} は使えません。kN、N、MN、tf、kip、lbf のいずれかを指定してください。',
  '--anchor: {fault}': 'アンカーの指定（--anchor）：{fault}',

  '{=file} line {#line}: {date} does not show which is the day and which the month, nor does any other date. Give --date-order {orders}.':
    '{file} の {line} 行目：{date} からも、ほかの日付からも、日と月の順序を判別できません。「日付の順序」（--date-order）に {orders} を指定してください。',
  '{order} or --date-order {others}': '{order} または {others}',
  '{=file} mixes the order of day and month (line {#line}: {date}; line {#otherLine}: {otherDate}). Correct the dates, or give --date-order dmy or mdy.':
    '{file} では日と月の順序が混在しています（{line} 行目：{date}、{otherLine} 行目：{otherDate}）。日付を修正するか、「日付の順序」（--date-order）に dmy または mdy を指定してください。',
  'the Geokon times could be month, day and hhmm, or day of the year, hour and minute. Set the logger to month, day, hour and minute.':
    'Geokon の日時が「月・日・hhmm」か「通算日・時・分」かを判別できません。ロガーを「月・日・時・分」の形式に設定してください。',
  'the time zone {zone} is not known. Give --time-zone, such as Asia/Tokyo or +01:00.':
    'タイムゾーン {zone} は使えません。「タイムゾーン」（--time-zone）に Asia/Tokyo や +01:00 などを指定してください。',

  'The rows from here to the next header were skipped.': 'ここから次の見出しまでの行は読み飛ばしました。',
  'there are more than {#limit} columns. Split the file.':
    '列が {limit} 列を超えています。ファイルを分割してください。',
  'the column {name} is there twice. Remove or rename one.':
    '列 {name} が重複しています。一方を削除するか、名前を変えてください。',
  'the column {name} is no anchor of the site, and was left out.':
    '列 {name} はこの現場のアンカーではないため、除外しました。',
  "the column {name} names no unit of force that is known. Name it like load_kn, give --unit (kN, N, MN, tf, kip or lbf), or for raw values name it in the anchor's sensor.load.":
    '列 {name} の荷重の単位が不明です。見出しを load_kn のようにするか、「荷重の単位」（--unit）に kN、N、MN、tf、kip、lbf のいずれかを指定してください。換算前の値であれば、アンカーの sensor.load にこの列を設定してください。',
  'the column {name} does not say whether it is in °C or °F. Name it temperature_c or temperature_f.':
    '列 {name} が °C か °F かを判別できません。見出しを temperature_c または temperature_f にしてください。',
  'the column {name} could be of {=one} or {=other}. Say which with --anchor.':
    '列 {name} が {one} と {other} のどちらの値かを判別できません。「アンカー」（--anchor）を指定してください。',
  'the header has no column of times. Add TIMESTAMP.': '見出しに日時の列がありません。TIMESTAMP を追加してください。',
  'the header has no column {name}. Name the columns time, anchor, load_kn and temperature_c.':
    '見出しに列 {name} がありません。見出しを time、anchor、load_kn、temperature_c にしてください。',
  'the header has no column {name}. Add one, or give --anchor.':
    '見出しに列 {name} がありません。列を追加するか、「アンカー」（--anchor）を指定してください。',
  "none of the columns {columns} is a load, an anchor of the site or a sensor's field. Name the columns time, anchor and load_kn.":
    '列 {columns} は、荷重、この現場のアンカー、センサーのフィールドのどれにも該当しません。見出しを time、anchor、load_kn にしてください。',
  [`${UNMAPPED}.`]: UNMAPPED_JA,
  [`${UNMAPPED}, and sensor.device, if set, to {device}.`]: `${UNMAPPED_JA}sensor.device を設定する場合は {device} にしてください。`,
};
