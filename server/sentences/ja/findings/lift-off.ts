import type { SentenceCatalogue } from '../../pattern.js';

/** Lift-off tests, and the tables of acceptance and long-term tests. */
export const liftOff: SentenceCatalogue = {
  "The curve has no knee, so the head is taken never to have lifted. A head that is loose from the start looks the same: give the tendon's area and free length to tell them apart.":
    '曲線に折れ点がないため、リフトオフしなかったものとみなします。頭部が最初から緩んでいる場合も同じ形になります。判別するには、テンドンの断面積と自由長を指定してください。',
  'The head never lifted, so the load is at least the most that the jack reached.':
    'リフトオフしなかったため、荷重は最大ジャッキ荷重以上です。',
  'The curve has no knee and is as soft as the free tendon. The head may have been loose from the start, with little or no load.':
    '曲線に折れ点がなく、剛性はテンドン自由長部と同程度です。頭部が最初から緩んでおり、荷重がほとんど、またはまったく残っていないおそれがあります。',
  'The curve bends, but too gently to be a lift-off. Look at it, and jack further if safe.':
    '曲線は曲がっていますが、リフトオフとみなすには緩やかすぎます。曲線を確認し、安全であればさらに載荷してください。',
  'The head began to lift, but too little follows the knee. Jack further, if it is safe.':
    'リフトオフが始まっていますが、折れ点より後のデータが足りません。安全であれば、さらに載荷してください。',
  'Only two points follow the knee, so nothing checks the second line.':
    '折れ点より後の測定点が 2 点しかないため、リフトオフ後の直線を検証できません。',
  'The points scatter widely about the two lines. Check the pick.':
    '測定点が 2 本の直線から大きくばらついています。読取り値を確認してください。',
  'No cycle has {#least} points of rising load. List the points in the order measured.':
    '載荷中の測定点が {least} 点あるサイクルがありません。測定した順に入力してください。',
  'Stray points left out: {#count}.': '外れた測定点 {count} 点を除外しました。',
  'The cycles disagree: {=loads}. The first is used.':
    'サイクルごとの結果が一致しません（{loads}）。最初の値を採用しています。',

  'Test load, kN': '試験荷重 (kN)',
  '{#load}, within 0.9 of yield': '{load}（降伏荷重の 0.9 倍以内）',
  'Creep per log cycle, mm': '対数サイクルあたりのクリープ量 (mm)',
  'at most {#most}': '{most} 以下',
  'Apparent free length, m': '見かけの自由長 (m)',
  '{#least} to {#most}': '{least}～{most}',
  '{#least} to ?': '{least}～?',
  '? to ?': '?～?',
  "needs the tendon's area, free length and bond length": 'テンドンの断面積、自由長、定着長が必要です',
  'The anchor': 'アンカーの判定',
  passes: '合格',
  fails: '不合格',
  undecided: '判定不能',
  'Loss per log cycle': '対数サイクルあたりの低下量',
  'Load after {#years} years': '{years} 年後の荷重',
  Limit: '管理値',
  Note: '注記',
  'The test ran for less than 7 days, too short to accept an anchor on.':
    '試験期間が 7 日未満のため、アンカーを合格と判定するには短すぎます。',
  'The load is rising, so no loss is projected. Look for temperature or moving ground.':
    '荷重が増加しているため、低下量は予測しません。温度の影響や地盤の変動を調べてください。',
};
