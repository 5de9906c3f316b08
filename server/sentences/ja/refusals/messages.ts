import type { SentenceCatalogue } from '../../pattern.js';
import { reasonLines } from './joined.js';

/** Its quoted parts are gaps, and the outer braces are its own. */
const EXAMPLE = '{{timeField}: {timeValue}, {loadField}: 471.3}';

/** Why a logger's message was kept aside. */
export const messages: SentenceCatalogue = {
  'item {#number}: {fault}': '{number} 件目：{fault}',
  'unknown topic {topic}, and {fault}': 'トピック {topic} は未登録です。また、{fault}',
  '…and {#count} more.': 'ほかに {count} 件あります。',
  "SenML's {label}": 'SenML の {label}',

  'the message is not JSON. Set the device or its network to send JSON.':
    'メッセージが JSON ではありません。JSON で送信するよう、機器またはネットワークを設定してください。',
  'the message has more than {#limit} readings. Send them in parts.':
    'メッセージの計測値が {limit} 件を超えています。分けて送信してください。',
  'the message is larger than {#limit} bytes. Send it in parts.':
    'メッセージが {limit} バイトを超えています。分けて送信してください。',
  'the message is nested more than {#limit} deep. Send flatter JSON.':
    'メッセージの入れ子が {limit} 階層を超えています。階層の浅い JSON を送信してください。',
  'the message is a list of bare values. Send an object that names them.':
    'メッセージが値だけのリストです。値に名前を付けたオブジェクトを送信してください。',
  "the message has several readings of one anchor but no times. Send each with its time, and name that field in the sensor's {time}.":
    'メッセージに同じアンカーの計測値が複数ありますが、日時がありません。それぞれに日時を付け、そのフィールドをセンサーの {time} に設定してください。',
  'unknown site {site}. Register it, or correct the topic.':
    '現場 {site} は未登録です。登録するか、トピックを修正してください。',
  [`loadKn is missing. Send an object such as ${EXAMPLE}, or name the field in the anchor's sensor.`]: `loadKn がありません。${EXAMPLE} のようなオブジェクトを送信するか、アンカーのセンサーにフィールド名を設定してください。`,
  "no SenML record is named {load}. Send one, or name the field in the anchor's sensor.":
    '名前が {load} の SenML レコードがありません。そのレコードを送信するか、アンカーのセンサーにフィールド名を設定してください。',
  'the SenML label {label} must be understood, and is not. Send the pack without it.':
    'SenML のラベル {label} は解釈が必須ですが、対応していません。このラベルを除いて送信してください。',
  'the SenML version is later than {#latest}. Send version {#wanted}.':
    'SenML のバージョンが {latest} より新しいため読み取れません。バージョン {wanted} で送信してください。',
  'a SenML name is longer than {#limit} characters. Shorten it.':
    'SenML の名前が {limit} 文字を超えています。短くしてください。',
  'the uplink was not decoded. Set a codec in its ChirpStack device profile.':
    'アップリンクがデコードされていません。ChirpStack のデバイスプロファイルにコーデックを設定してください。',
  'the uplink was not decoded. Set an uplink payload formatter in The Things Stack.':
    'アップリンクがデコードされていません。The Things Stack にアップリンクのペイロードフォーマッターを設定してください。',
  "a record does not have one value for each of the {#count} fields. Check the logger's program.":
    '値の数がフィールド数（{count}）と合わないレコードがあります。ロガーのプログラムを確認してください。',
  "no anchor is mapped to device {device} (fields: {fields}). Give an anchor's sensor this {deviceField}, and its fields in {load}.":
    '機器 {device} はアンカーに割り当てられていません（フィールド：{fields}）。アンカーのセンサーの {deviceField} にこの機器を、{load} にそのフィールドを設定してください。',
  // The topic's "{site}" and "{anchor}" are literal in the source, and pass through as gaps.
  "unknown topic {topic}, or unknown fields on it ({fields}). Give an anchor's sensor this {topicField} and its fields in {load}, or publish to tieback/v1/{site}/{anchor}.":
    'トピック {topic} またはそのフィールド（{fields}）が未登録です。アンカーのセンサーの {topicField} にこのトピックを、{load} にそのフィールドを設定するか、tieback/v1/{site}/{anchor} に送信してください。',
  none: 'なし',

  ...reasonLines({
    [`{value} is not a reading. Send an object such as ${EXAMPLE}.`]: `{value} は計測値ではありません。${EXAMPLE} のようなオブジェクトを送信してください。`,
    [`loadKn is missing. Send an object such as ${EXAMPLE}.`]: `loadKn がありません。${EXAMPLE} のようなオブジェクトを送信してください。`,
    [`time must be given for each reading of a list, as in ${EXAMPLE}.`]: `リストの計測値には、${EXAMPLE} のようにそれぞれ time が必要です。`,
    'loadKn must be a number, not {value}.': 'loadKn は数値にしてください（現在の値：{value}）。',
    'temperatureC must be a number, not {value}. The load was taken without it.':
      'temperatureC は数値にしてください（現在の値：{value}）。この値は使わず、荷重だけを取り込みました。',
    '{field} must be a number, not {value}.': '{field} は数値にしてください（現在の値：{value}）。',
    "loadKn is {#mark}, a logger's mark for no value. Check the sensor.":
      'loadKn の {mark} は、ロガーが欠測を表す値です。センサーを点検してください。',
    "the message has no {field}. Correct the sensor's {time}, or remove it to use the time of arrival.":
      'メッセージに {field} がありません。センサーの {time} を修正するか、受信時刻を使う場合は削除してください。',
    '{field} is in {unit}. Send a load in N or kN.':
      '{field} の単位が {unit} です。荷重は N または kN で送信してください。',
    'the time {time} cannot be read. Send ISO 8601 text, or seconds since 1970.':
      '日時 {time} を読み取れません。ISO 8601 形式の文字列か、1970 年からの秒数を送信してください。',
    "the time {time} is from a clock that was reset. Set the logger's clock.":
      '日時 {time} はリセットされた時計のものです。ロガーの時計を合わせてください。',
    '{field} could be for {one} or {other}. Give each sensor a {device} or {topic} of its own.':
      '{field} が {one} と {other} のどちらの値かを判別できません。センサーごとに別の {device} または {topic} を設定してください。',
    "the message is for a site that the sender's token does not cover. Send it again with a token for that site.":
      '送信元のトークンには、このメッセージの現場の権限がありません。その現場用のトークンで再送信してください。',
  }),
};
