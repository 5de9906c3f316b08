import type { SentenceCatalogue } from '../../pattern.js';

/** The headings of a plan's workbook and calendar are in export/plan-words.ts. */
export const exported: SentenceCatalogue = {
  'A workbook takes at most {#most} readings. Choose one anchor, a shorter period, or CSV.':
    'Excel ブックに出力できる計測値は {most} 件までです。アンカーを 1 本に絞るか、期間を短くするか、CSV を選んでください。',
};
