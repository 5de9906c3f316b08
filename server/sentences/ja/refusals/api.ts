import type { SentenceCatalogue } from '../../pattern.js';

/** Requests for what is not there, or with a bad query. */
export const api: SentenceCatalogue = {
  'There is no site {=id}. Check its id, or PUT its site file to /api/v1/sites/{=path}.':
    '現場 {id} はありません。ID を確認するか、現場ファイルを /api/v1/sites/{path} に PUT してください。',
  'Site {=site} has no anchor {=id}. Check its id, or add it to the site file.':
    '現場 {site} にアンカー {id} はありません。アンカー番号を確認するか、現場ファイルに追加してください。',
  'Site {=site} has no anchor {=id}. Check its id.':
    '現場 {site} にアンカー {id} はありません。アンカー番号を確認してください。',
  'Site {=site} has no section {=id}. Check its id, or add it to the site file.':
    '現場 {site} に断面 {id} はありません。ID を確認するか、現場ファイルに追加してください。',
  'Site {=site} has no upload {=id}. Check its id.':
    '現場 {site} にアップロード {id} はありません。ID を確認してください。',
  'Site {=site} has no campaign {=id}. It may have been deleted.':
    '現場 {site} に作業計画 {id} はありません。削除された可能性があります。',
  'There is no action {=number}. They run from 1 to {#count}.': '作業 {number} はありません。番号は 1～{count} です。',
  'There is no alert {=id}. GET /api/v1/alerts lists them.':
    '警報 {id} はありません。一覧は GET /api/v1/alerts で確認できます。',
  'There is no calculation {=kind}. Use one of {=kinds}.':
    '計算 {kind} はありません。{kinds} のいずれかを指定してください。',
  'There is no route {=route}. The routes are listed in docs/api.md.':
    '{route} というルートはありません。一覧は docs/api.md にあります。',

  'The window must end in the future, and after it starts. Give a later end.':
    '終了日時は、現在と開始日時の両方より後にしてください。',
  'A window lasts at most {#days} days. Give an earlier end.':
    '保守作業期間は最長 {days} 日です。終了日時を早めてください。',
  'A site can have {#count} windows ahead. Remove one first.':
    '予定できる保守作業期間は、現場ごとに {count} 件までです。先にどれかを削除してください。',
  'Site {=site} has no maintenance window {=id}. It may have been removed.':
    '現場 {site} に保守作業期間 {id} はありません。削除された可能性があります。',

  '{name} is given more than once. Give it once.': '{name} が複数回指定されています。1 回だけ指定してください。',
  '{given} is not a time. Write it as 2025-04-01 or 2025-04-01T09:00:00Z.':
    '{given} は日時ではありません。2025-04-01 や 2025-04-01T09:00:00Z のように指定してください。',
  '{from} is later than {to}. Swap them.': '開始（{from}）が終了（{to}）より後です。入れ替えてください。',
  'Give {at} no more than {#count} times.': '{at} の指定は {count} 個までにしてください。',
  '{field} must be point or comma.': '{field} は point または comma にしてください。',
  '{field} must be en or ja.': '{field} は en または ja にしてください。',
  '{before} is not the id of an entry. Give the {next} of the last answer.':
    '{before} が記録の ID ではありません。直前の応答の {next} を指定してください。',

  'The body is not valid JSON: {=detail}': '送信内容が正しい JSON ではありません：{detail}',
  'The body is over the limit of {#limit} bytes.': '送信内容が上限の {limit} バイトを超えています。',
  "Tieback could not finish this request. The server's log has the cause.":
    '処理を完了できませんでした。原因はサーバーのログにあります。',
  'The latest readings could not be analysed ({failure}). It will be tried again.':
    '最新の計測値を解析できませんでした（{failure}）。自動的に再試行します。',
  'Its readings are being analysed.': '計測値を解析中です。',
};
