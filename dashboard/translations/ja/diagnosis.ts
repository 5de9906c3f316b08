import type { diagnosis as english } from '../en/diagnosis.js';

export const diagnosis: typeof english = {
  title: '推定原因',
  none: '計測値が少なく判定できません',
  since: (date) => `${date} から`,
  log: 'この再緊張を記録',
  logIntro: '日時と荷重は計測値からの推定です。作業記録と照合してください。',
  cause: {
    creep: '通常のクリープ',
    'accelerating-loss': '低下の加速',
    slip: 'すべり',
    'strand-break': 'より線の破断',
    rise: '荷重の増加',
    'moving-ground': '地盤の変動',
    'unlogged-re-tension': '未記録の再緊張',
    weather: '気象の影響のみ',
    'sensor-stuck': 'センサー値の固着',
    'sensor-drift': 'センサーのドリフト',
    'sensor-noise': 'センサーのノイズ',
  },
};
