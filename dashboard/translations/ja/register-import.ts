import type { registerImport as english } from '../en/register-import.js';

export const registerImport: typeof english = {
  open: '台帳を取り込む',
  intro: 'アンカー、定着記録、リフトオフ試験結果を取り込みます。既存の記録は削除されず、変更内容は事前に確認できます。',
  file: 'CSV または xlsx ファイル',
  settings: 'ファイルから判別できない場合',
  choices: {
    sheet: 'シート',
    timeZone: 'タイムゾーン（例：Asia/Tokyo）',
    dateOrder: '日付の順序：dmy、mdy、ymd',
    decimal: '小数点の記号：point または comma',
    unit: '荷重の単位（例：kN）',
  },
  preview: 'プレビュー',
  confirm: '取り込む',
  summary: ({ rows, added }) =>
    `${rows} 行を読みました。新規のアンカー ${added.anchors} 本、定着記録 ${added.lockOffs} 件、リフトオフ試験結果 ${added.liftOffs} 件。`,
  replaced: (count) => `変更される値（${count} 件）`,
  problems: (count) => `除外または要確認（${count} 件）`,
  export: {
    open: '書き出し',
    intro: '計測値と補正値を、現場の時刻で書き出します。',
    from: '開始（任意）',
    to: '終了（任意）',
    xlsx: 'Excel ブック',
    point: 'CSV（471.3）',
    comma: 'CSV（471,3）',
  },
};
