import type { SentenceCatalogue } from '../pattern.js';

export const proxy: SentenceCatalogue = {
  'This request came from another site. A proxy must pass on the Host header, or set X-Forwarded-Host.':
    'このリクエストは別のサイトから送られました。プロキシでは Host ヘッダーをそのまま渡すか、X-Forwarded-Host を設定してください。',
  'A proxy signs you in to Tieback. Sign out of the proxy instead.':
    'Tieback にはプロキシを通じてログインしています。プロキシ側でログアウトしてください。',
};
