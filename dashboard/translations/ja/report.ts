import type { report as english } from '../en/report.js';

export const report: typeof english = {
  open: '報告書',
  intro:
    '状態、安全率、警報、実施済みの作業、今後の作業を 1 つのファイルにまとめます。ブラウザで印刷すると A4 の PDF になります。',
  from: '開始（任意）',
  fromHint: '空欄の場合は 30 日間です。',
  to: '終了（任意）',
  view: '表示して印刷',
  save: 'ファイルを保存',
  views: { label: 'この現場の表示', face: 'のり面展開図', compare: 'アンカーの比較', labels: 'QR ラベル' },
  answer: {
    title: '異常はありますか？',
    no: 'ありません。すべてのアンカーが管理値内で、未解除の警報もありません。',
    unknown: '異常は確認されていませんが、計測できていない箇所があります。',
    soon: '現時点ではありませんが、近く作業が必要です。',
    yes: (untaken) => (untaken === 0 ? '異常があります。' : `異常があります。未対応の警報が ${untaken} 件あります。`),
    next: (action) => `次の対応：${action}`,
    nextBy: (action, date) => `次の対応：${action}（${date} まで）`,
    takenOn: '対応中',
    notTakenOn: '未対応',
    putOff: '保留中',
    by: (names) => `確認者：${names.join('、')}`,
    notAcknowledged: '警報は未確認',
    notPlanned: '未計画',
    planned: '計画済み',
    overdue: '予定日超過',
    work: (action, date) => `${action}（${date}）`,
    unsafe: '所要の安全性を満たしていません',
    unmeasured: (count) => `計測値のないアンカーが ${count} 本あります。`,
    more: (count) => `ほか ${count} 件は下の一覧をご覧ください。`,
  },
};
