import type { lockOff as english } from '../en/lock-off.js';

export const lockOff: typeof english = {
  title: (anchor) => `${anchor} の定着を記録`,
  time: '日時',
  load: '荷重',
  loadHint: '定着後にテンドンに残る荷重（基準温度での値）',
  head: '皿ばね',
  heads: { sprung: '皿ばねあり', bare: '皿ばねなし' },
  changeStack: '組合せを変更',
  stack: {
    outerMm: '外径 (mm)',
    innerMm: '内径 (mm)',
    thicknessMm: '板厚 (mm)',
    reducedThicknessMm: '低減板厚（ある場合） (mm)',
    heightMm: '1枚の自由高さ (mm)',
    parallel: '並列の枚数',
    series: '直列の組数',
  },
  submit: '定着を記録',
};
