import type { SentenceCatalogue } from '../../pattern.js';
import { counted, variants } from './variants.js';

const JACKED = { 're-tension': '再緊張', 'fit-springs': '皿ばねの設置' };

/** A plan's workbook and calendar, and the workbook of readings. */
export const exported: SentenceCatalogue = {
  '{#outer} × {#inner} × {#thickness} mm, {#parallel} in parallel, {#series} in series':
    '{outer} × {inner} × {thickness} mm、並列 {parallel} 枚、直列 {series} 組',
  ...variants(JACKED, (action, actionJa) => ({
    [`{=anchor}: ${action}, lock off at {#load} kN`]: `{anchor}：${actionJa}、{load} kN で定着`,
  })),
  ...counted('action', (actions) => ({
    [`{=name}: visit {#number}, ${actions}`]: '{name}：第 {number} 回作業（{count} 件）',
  })),
  Visit: '作業回',
  Day: '作業日',
  Anchor: 'アンカー',
  Action: '作業',
  'Expected load, kN': '作業前の予想荷重 (kN)',
  'Jack load, kN': 'ジャッキ荷重 (kN)',
  'Lock-off, kN': '定着時緊張力 (kN)',
  'Extension, mm': '伸び量 (mm)',
  Springs: '皿ばね',
  'Stack travel, mm': '皿ばねのたわみ量 (mm)',
  Done: '完了日',
  Reason: '理由',
  'First day': '初日',
  'Last day': '最終日',
  Actions: '作業',
  Cost: '費用',
  Comparison: '対策案の比較',
  Strategy: '対策案',
  Visits: '現地作業',
  'Re-tensionings': '再緊張回数',
  Stacks: '皿ばね組数',
  'Anchor-days under limit': '管理値を下回る延べ日数',
  Cautious: '安全側',
  Basis: '計画条件',
  Site: '現場',
  'Time zone': 'タイムゾーン',
  From: '開始日',
  Until: '終了日',
  'Cost of a visit': '現地作業 1 回の費用',
  'Cost of an anchor': 'アンカー 1 本の費用',
  'Cost of a stack': '皿ばね 1 組の費用',
  Currency: '通貨',
  'Anchors a day': '1 日の作業本数',
  Note: '注記',
  'A workbook takes at most {#most} readings. Choose one anchor, a shorter period, or CSV.':
    'Excel ブックに出力できる計測値は {most} 件までです。アンカーを 1 本に絞るか、期間を短くするか、CSV を選んでください。',
};
