import type { SentenceCatalogue } from '../pattern.js';

export const reports: SentenceCatalogue = {
  '{field} must be kN, tf or kip.': '{field} は kN、tf、kip のいずれかにしてください。',
  'can get the report only with {email}, {report} (weekly, monthly or quarterly), and an optional {unit} (kN, tf or kip) and {language} (en or ja)':
    'に報告書を送るには {email} と {report}（weekly、monthly、quarterly）が必要です。{unit}（kN、tf、kip）と {language}（en か ja）は任意です',
};
