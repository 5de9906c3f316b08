import type { settings as english } from '../en/settings.js';

export const settings: typeof english = {
  title: '表示設定',
  language: '言語',
  languages: { browser: 'ブラウザーに従う', en: 'English', ja: '日本語' },
  unit: '荷重の単位',
  units: { kN: 'kN', tf: 'tf', kip: 'kip' },
  unitHint: '設計照査、荷重計の校正係数、書き出したデータは、そこに示された単位（kN）のままです。',
  theme: '配色',
  themes: { system: '端末に従う', light: 'ライト', dark: 'ダーク' },
  apply: '適用して再読み込み',
  notKept: '設定を保存できません。ブラウザーでこのサイトのデータの保存を許可してください。',
  links: { today: '本日の作業', map: '地図', setup: '初期設定' },
};
