import type { explore as english } from '../en/explore.js';

const SIDES = { high: '増加側', low: '低下側' };

export const explore: typeof english = {
  savePicture: 'PNGで保存',
  table: {
    find: '番号・状態・原因・対応で検索',
    filter: '絞り込み',
    shown: { all: 'すべて', attention: '正常以外' },
    sorted: 'アンカー（指定した順）',
    matching: (count: number, all: number): string => `${all}本中${count}本を表示しています。`,
  },
  face: {
    title: 'のり面配置図',
    now: '現在',
    ahead: (years: number, month: string): string => `${years}年後の予測（${month}）`,
    slider: '予測する時点',
    colourBy: '色分け',
    colourings: { status: '状態', rank: '健全度', loss: '低下率' },
    rank: ({ grade, side }): string => `健全度 ${grade}${side ? `（${SIDES[side]}）` : ''}`,
    keys: {
      status: 'アンカーを選ぶと詳細ページが開きます。',
      rank: 'Aは健全です。B以降は、残存引張り力の過大または低下が順に大きくなります。',
      loss: '黄は5 %を超える低下、赤は10 %を超える低下または管理値の超過です。',
    },
    forecastNote: '今後対策を行わない場合の予測の中央値です。予測の幅は各アンカーのページで確認できます。',
    unplaced: '次のアンカーは位置が未設定か、重複しています。現場ファイルで "position" を指定してください。',
  },
  compare: {
    title: 'アンカーの比較',
    axis: '横軸',
    axes: { time: '日時', log: '対数時間', temperature: '温度' },
    descriptions: { time: '荷重の経時変化', log: '荷重と対数時間', temperature: '荷重と温度' },
    captions: {
      time: '温度補正後の荷重（×はリフトオフ試験）',
      log: '各アンカーの直近の定着以降の温度補正後の荷重',
      temperature: '補正前の実測荷重',
    },
    hints: {
      time: 'ドラッグまたはピンチで拡大、Shiftキーを押しながらドラッグで移動します。',
      temperature: '期間は、横軸を日時にして拡大すると選べます。',
    },
    daysAxis: '定着からの日数',
    add: (most: number): string => `アンカーを追加（${most}本まで）`,
    choose: '選択…',
    remove: (id: string): string => `${id}を外す`,
    uncorrected: (id: string): string => `${id}（未補正）`,
    missing: (ids: string): string => `表示できるデータなし：${ids}`,
    none: 'アンカーが選ばれていません',
    noneHint: '上の一覧から追加してください。',
  },
  map: {
    title: '地図',
    description: '現場の地図',
    download: 'GeoJSONをダウンロード',
    zoomIn: '拡大',
    zoomOut: '縮小',
    site: '現場',
    worst: '最も悪い状態',
    attention: '要確認',
    alerts: '未解決の警報',
    location: '緯度、経度',
    unplaced: '位置未設定',
    none: '位置が設定された現場がありません',
    noneHint: '現場ファイルに "location"（"latitudeDeg" と "longitudeDeg"）を追加してください。',
  },
};
