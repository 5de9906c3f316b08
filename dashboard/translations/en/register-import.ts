import type { RegisterSummary } from '../../../gateway/register-sheet/summary.js';

export const registerImport = {
  open: 'Import register',
  intro: 'Anchors, lock-offs or lift-off results. Nothing on file is removed, and you see the changes first.',
  file: 'CSV or xlsx file',
  settings: 'If the file is unclear',
  choices: {
    sheet: 'Sheet',
    timeZone: 'Time zone, such as Asia/Tokyo',
    dateOrder: 'Date order: dmy, mdy or ymd',
    decimal: 'Decimal mark: point or comma',
    unit: 'Unit of loads, such as kN',
  },
  preview: 'Preview',
  confirm: 'Import',
  summary: ({ rows, added }: RegisterSummary): string =>
    `Rows read: ${rows}. New anchors: ${added.anchors}. New lock-offs: ${added.lockOffs}. New lift-off results: ${added.liftOffs}.`,
  replaced: (count: number): string => `Values that change (${count})`,
  problems: (count: number): string => `Left out, or to check (${count})`,
  export: {
    open: 'Export',
    intro: 'Measured and corrected readings, in site time.',
    from: 'From (optional)',
    to: 'To (optional)',
    xlsx: 'Excel workbook',
    point: 'CSV, 471.3',
    comma: 'CSV, 471,3',
  },
};
