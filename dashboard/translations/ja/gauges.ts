import type { gauges as english } from '../en/gauges.js';

export const gauges: typeof english = {
  title: 'ゲージ',
  gauge: 'ゲージ',
  value: '指示値（受信値）',
  share: '平均との比較',
  noValue: '値なし',
  failed: 'ゲージが故障しています',
  failedHint: '故障前の分担率をもとに、残りのゲージから荷重を求めています。配線を点検してください。',
  offCentre: (percent) => `荷重が ${percent} % 偏心しています。`,
  offCentreHint: '支圧板が平らで、テンドンに直角であることを確認してください。',
};
