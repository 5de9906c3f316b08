const en = {
  title: 'Ground anchor report',
  period: (from: string, to: string): string => `Alerts and work done from ${from} to ${to}.`,
  asOf: (time: string): string => `Status, safety and work due as of ${time}.`,
  anchorsAnswer: (troubled: number, all: number): string => `Anchors that need attention: ${troubled} of ${all}.`,
  sectionsAnswer: (troubled: number, all: number): string =>
    `Sections not shown to meet their target: ${troubled} of ${all}.`,
  alertsAnswer: (standing: number, open: number): string =>
    `Unresolved alerts: ${standing}, of which not acknowledged: ${open}.`,
  headings: { safety: 'Safety', alerts: 'Alerts', due: 'Work due', done: 'Work done', status: 'Status' },
  columns: {
    safety: ['Section', 'Factor of safety', 'Target', 'Verdict', 'Likely under target from'],
    alerts: ['Where', 'Opened', 'What', 'State'],
    due: ['Anchor', 'Due', 'Work'],
    done: ['Anchor', 'Date', 'Work', 'Load'],
    status: ['Anchor', 'Status', 'Current load', 'Design load', 'Against design', 'Rank', 'Last reading'],
  },
  empty: {
    safety: 'The site has no cross-sections on file, so its stability is not assessed.',
    alerts: 'No alerts in this period.',
    due: 'The analysis calls for no work.',
    done: 'No lock-off or lift-off test is on file for this period.',
    status: 'The site has no anchors.',
  },
  status: { ok: 'OK', watch: 'Watch', loss: 'Tension loss', overload: 'Overload', 'no-data': 'No data' },
  silent: 'Sensor silent',
  verdict: {
    met: 'Meets its target',
    under: 'Under its target',
    missesCheck: 'Misses a check',
    unknown: 'Not computed',
  },
  assumed: (count: number): string => `Anchors whose load is assumed, not measured: ${count}.`,
  state: { open: 'Not acknowledged', acknowledged: 'Acknowledged', resolved: 'Resolved' },
  now: 'Now',
  lockOff: 'Lock-off',
  sprungLockOff: 'Lock-off on disc springs',
  liftOff: 'Lift-off test',
  atLeast: (load: string): string => `at least ${load}`,
  caution:
    "Current loads are corrected for temperature where the record allows. This report supports an engineer's judgement and does not replace it.",
};

export type Words = typeof en;

const ja: Words = {
  title: 'グラウンドアンカー維持管理報告書',
  period: (from, to) => `警報と実施済みの作業は ${from} から ${to} までのものです。`,
  asOf: (time) => `状態、安全率、今後の作業は ${time} 時点のものです。`,
  anchorsAnswer: (troubled, all) => `注意が必要なアンカーは ${all} 本中 ${troubled} 本です。`,
  sectionsAnswer: (troubled, all) => `計画安全率の確保を確認できない断面は ${all} 断面中 ${troubled} 断面です。`,
  alertsAnswer: (standing, open) => `未解除の警報は ${standing} 件、うち未確認は ${open} 件です。`,
  headings: { safety: '安全率', alerts: '警報', due: '今後の作業', done: '実施済みの作業', status: 'アンカーの状態' },
  columns: {
    safety: ['断面', '安全率', '計画安全率', '判定', '下回る見込みの時期'],
    alerts: ['対象', '発生日', '内容', '対応状況'],
    due: ['アンカー', '期限', '作業'],
    done: ['アンカー', '実施日', '作業', '荷重'],
    status: ['アンカー', '状態', '残存引張り力', '設計アンカー力', '設計値との差', '健全度', '最終計測日'],
  },
  empty: {
    safety: '断面が登録されていないため、安定性は評価していません。',
    alerts: 'この期間に警報はありません。',
    due: '解析の結果、必要な作業はありません。',
    done: 'この期間に定着やリフトオフ試験の記録はありません。',
    status: 'アンカーが登録されていません。',
  },
  status: { ok: '正常', watch: '要注意', loss: '緊張力低下', overload: '過緊張', 'no-data': 'データなし' },
  silent: 'データ未受信',
  verdict: { met: '計画安全率以上', under: '計画安全率未満', missesCheck: '照査項目を満たさない', unknown: '計算不能' },
  assumed: (count) => `アンカー ${count} 本の荷重は実測値ではなく仮定値です。`,
  state: { open: '未確認', acknowledged: '確認済み', resolved: '解除済み' },
  now: '速やかに',
  lockOff: '緊張・定着',
  sprungLockOff: '緊張・定着（皿ばね付き）',
  liftOff: 'リフトオフ試験',
  atLeast: (load) => `${load} 以上`,
  caution:
    '残存引張り力は、記録から可能な場合に温度補正した値です。本報告書は技術者の判断を支援するもので、判断に代わるものではありません。',
};

export const WORDS = { en, ja };

export type Language = keyof typeof WORDS;
