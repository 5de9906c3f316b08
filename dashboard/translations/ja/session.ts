import type { session as english } from '../en/session.js';

export const session: typeof english = {
  signIn: 'ログイン',
  signOut: 'ログアウト',
  signOutFailed: 'ログアウトできていません',
  name: '名前またはメールアドレス',
  password: 'パスワード',
  forgotten: '忘れた場合は、管理者にリンクの再発行を依頼してください。',
  wrongPassword: '名前またはパスワードが違います。',
  useToken: 'トークンでログイン',
  usePassword: 'パスワードでログイン',
  token: 'アクセストークン',
  tokenHint: 'アクセス管理ページ、または「tieback token create NAME --admin」で作成したトークンを貼り付けます。',
  wrongToken: 'このトークンは使えません。全体をコピーしたか、機器用のトークンでないかを確認してください。',
  ended: 'セッションが終了しました。もう一度ログインしてください。',
  firstRun: '管理者の作成',
  welcome: 'パスワードの設定',
  signInAs: (name) => `${name} としてログインします。`,
  newPassword: '新しいパスワード',
  newPasswordHint: '12文字以上。無関係な単語をいくつか並べれば十分です。',
  accept: '保存してログイン',
};
