import type { SentenceCatalogue } from '../../pattern.js';

/** Why a notification did not arrive, or a recipient cannot be changed. */
export const delivery: SentenceCatalogue = {
  'The address cannot be used. Check how it is written.': 'このアドレスは使えません。表記を確認してください。',
  'No answer came within {#seconds} s.': '{seconds} 秒以内に応答がありませんでした。',
  'The receiver could not be reached ({code}). Check its address.':
    '通知先に接続できません（{code}）。アドレスを確認してください。',
  'The receiver answered {#status}.': '通知先がステータス {status} を返しました。',
  'Redirects are not followed: give the final address.':
    'リダイレクトには対応していません。転送先のアドレスを指定してください。',
  'The target is a link-local address, which Tieback does not call. Give another address.':
    '通知先がリンクローカルアドレスのため、送信しません。別のアドレスを指定してください。',
  'The mail server did not take the message ({codes}). Check the address, and --mail-from.':
    'メールサーバーがメールを受け付けませんでした（{codes}）。宛先と --mail-from を確認してください。',
  'The mail server did not take the message ({codes}). Check --smtp.':
    'メールサーバーがメールを受け付けませんでした（{codes}）。--smtp を確認してください。',
  'No mail server is set. Start Tieback with --smtp.':
    'メールサーバーが未設定です。--smtp を付けて Tieback を起動してください。',

  'Site {=site} has no such channel. Fetch its channels again.':
    '現場 {site} にこの通知先はありません。一覧を読み込み直してください。',
  'This channel is being tested. Wait for the result.': 'この通知先はテスト中です。結果をお待ちください。',
  "The test is still on its way. Look at the channel's state in a minute.":
    'テストはまだ送信中です。1 分ほど後に通知先の状態を確認してください。',
  'notify[{#index}] is a hidden webhook that this site does not have. Fetch the site again.':
    'notify[{index}] の非表示の Webhook は、この現場にありません。現場を読み込み直してください。',
  'Only an administrator may add, change or remove a webhook. Keep those entries of {=notify} as you fetched them.':
    'Webhook を追加、変更、削除できるのは管理者だけです。{notify} の該当する項目は、読み込んだときのままにしてください。',
};
