import { formatNumber, NO_VALUE } from '../format.js';

const FS_DIGITS = { minimumFractionDigits: 2, maximumFractionDigits: 2 };

/** Rounded down, so that 1.197 never reads as meeting a target of 1.20. */
export function formatFs(fs: number | null | undefined): string {
  return fs === null || fs === undefined ? NO_VALUE : formatNumber(Math.floor(fs * 100 + 1e-6) / 100, FS_DIGITS);
}

export function formatFsChange(change: number | null): string {
  if (change === null) return NO_VALUE;
  return formatNumber(change, { minimumFractionDigits: 3, maximumFractionDigits: 3, signDisplay: 'exceptZero' });
}
