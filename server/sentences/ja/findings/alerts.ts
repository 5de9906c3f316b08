import type { SentenceCatalogue } from '../../pattern.js';

export const alerts: SentenceCatalogue = {
  'This alert is resolved, so there is nothing to shelve.': 'この警報は解除済みのため、保留できません。',
  'Shelve it until a date in the future, at most {#days} days from now.':
    '保留の期限には、今から {days} 日以内の将来の日付を指定してください。',
  'Only readings can resolve this kind of alert. Acknowledge or shelve it instead.':
    'この種類の警報は、計測値によってのみ解除されます。確認済みにするか、保留してください。',
};
