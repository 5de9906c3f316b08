import type { setup as english } from '../en/setup.js';

export const setup: typeof english = {
  title: '現場の初期設定',
  subtitle: '4 つの手順で最初の計測値を受信します。',
  start: '最初の現場を設定する',
  startHint: '数分で終わります。ファイルの編集は不要です。',
  askForSite: '現場の追加、または現場へのアクセス権を管理者に依頼してください。',
  site: {
    title: '1. 現場を登録する',
    name: '現場名',
    id: '現場 ID',
    idHint: 'データロガーのトピックに使うため、後から変更できません。例：north-cut',
    timeZone: 'タイムゾーン',
    timeZoneHint: '現場の所在地のものを入力します。例：Asia/Tokyo',
    create: '現場を作成',
    taken: (id) => `現場「${id}」はすでにあります。別の ID を入力してください。`,
    resume: '登録済みの現場で続ける：',
  },
  anchors: {
    title: '2. アンカーを登録する',
    intro: '表計算ファイルから台帳を取り込むか、まず 1 本を入力してください。',
    count: (count) => `登録済みのアンカー：${count} 本`,
    id: 'アンカー番号',
    designLoad: '設計アンカー力（kN）',
    add: 'アンカーを追加',
  },
  token: {
    title: '3. データロガーを接続する',
    intro: '機器用トークンでできるのは、この現場への計測値の送信だけです。',
    create: '機器用トークンを作成',
    name: (site) => `${site} のデータロガー`,
    fillIn: '送信した値は記録に残ります。実際の計測値を送信してください。',
    ownBroker: (topic) =>
      `このサーバーは外部のブローカーを使用しています。そのブローカーの ${topic} に送信してください。`,
    askAdministrator: 'この現場の管理者に機器用トークンの発行を依頼してください。',
  },
  reading: {
    title: '4. 最初の計測値を確認する',
    waiting: '計測値を待っています。届くと自動で表示されます。',
    hint: '届かない場合は、アドレス、ポート、トークンと、データロガーから到達できる --host でサーバーを起動したかを確認してください。',
    arrived: (anchor, load, time) => `${anchor} の計測値は ${load}（${time}）です。`,
    done: '受信中',
    openSite: '現場を開く',
    notify: '警報の通知先を設定する',
  },
};
