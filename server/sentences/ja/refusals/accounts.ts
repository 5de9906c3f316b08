import type { SentenceCatalogue } from '../../pattern.js';
import { variants } from '../findings/variants.js';

const ROLES: SentenceCatalogue = { viewer: '閲覧者', crew: '作業員', engineer: '技術者', administrator: '管理者' };

export const accounts: SentenceCatalogue = {
  ...variants(ROLES, (role, japanese) => ({
    [`This needs the role of ${role}. Ask an administrator for it.`]: `この操作には${japanese}の権限が必要です。管理者に依頼してください。`,
    [`This needs the role of ${role} on site {=site}. Ask an administrator for it.`]: `この操作には現場 {site} の${japanese}の権限が必要です。管理者に依頼してください。`,
    [`This needs the role ${role} on every site.`]: `この操作にはすべての現場の${japanese}の権限が必要です。`,
  })),
  'Only crew and the devices of site {=site} may send its readings.':
    '現場 {site} の計測値を送信できるのは、その現場の作業員と機器だけです。',
  'There is no site {=site}, and only an administrator of every site can create one.':
    '現場 {site} はありません。現場を作成できるのは、すべての現場の管理者だけです。',
  'Sign in, or send a valid token as {=header}.': 'ログインするか、有効なトークンを {header} として送信してください。',

  'Too many failed attempts. Try again in {#minutes} min.':
    '失敗が続いたため制限しています。{minutes} 分後にもう一度お試しください。',
  "This token cannot sign in. Check that it is whole, in force, and not a device's.":
    'このトークンではログインできません。欠けがなく、有効で、機器用ではないことを確認してください。',
  'The name or the password is wrong.': '名前またはパスワードが違います。',
  'The current password is wrong.': '現在のパスワードが違います。',
  'A token has no password. Sign in with an account.':
    'トークンにはパスワードがありません。アカウントでログインしてください。',
  'A password needs {#least} to {#most} characters. A few unrelated words will do.':
    'パスワードは {least}～{most} 文字にしてください。無関係な単語をいくつか並べれば十分です。',
  'This link has been used, replaced or has expired. Ask an administrator for a new one.':
    'このリンクは使用済み、再発行済み、または期限切れです。管理者に再発行を依頼してください。',

  'An account needs a name of 1 to 100 characters, on one line.':
    'アカウントの名前は、改行なしの 1～100 文字にしてください。',
  'A token needs a name of 1 to 100 characters, on one line.':
    'トークンの名前は、改行なしの 1～100 文字にしてください。',
  "The name {=name} is taken. Choose another, or ask an administrator of every site to change that account's roles.":
    '名前 {name} はすでに使われています。別の名前にするか、すべての現場の管理者にそのアカウントの権限の変更を依頼してください。',
  '{=name} is the last administrator of every site. Invite another, and let them choose a password first.':
    '{name} は、すべての現場を管理する最後の管理者です。先に別の管理者を招待し、パスワードを設定してもらってください。',
  'You can give roles only on the sites that you administer.': '権限を付与できるのは、あなたが管理する現場だけです。',
  'This account has roles on other sites. Ask an administrator of every site.':
    'このアカウントにはほかの現場の権限もあります。すべての現場の管理者に依頼してください。',
  'Your sites have no account {=id}. Take an id from GET /api/v1/users.':
    'あなたの現場にアカウント {id} はありません。ID は GET /api/v1/users で確認できます。',
  'Your sites have no token with this id. Take an id from GET /api/v1/tokens.':
    'あなたの現場にこの ID のトークンはありません。ID は GET /api/v1/tokens で確認できます。',
};
