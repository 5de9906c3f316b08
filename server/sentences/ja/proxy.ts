import type { SentenceCatalogue } from '../pattern.js';

export const proxy: SentenceCatalogue = {
  'This request came from another site.': 'このリクエストは別のサイトから送られました。',
  'A proxy must pass on the Host header, or set X-Forwarded-Host.':
    'プロキシでは Host ヘッダーをそのまま渡すか、X-Forwarded-Host を設定してください。',
  'A proxy signs you in to Tieback.': 'Tieback にはプロキシを通じてログインしています。',
  'Sign out of the proxy instead.': 'プロキシ側でログアウトしてください。',
};
