import type { Fact } from '../../../components/facts.js';
import { formatNumber, NO_VALUE } from '../../../format.js';

type Maybe = number | null | undefined;

export function fixed(value: Maybe, digits: number, unit = ''): string {
  if (value === null || value === undefined) return NO_VALUE;
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay: 'negative' } as const;
  return formatNumber(value, options) + (unit && `\u00a0${unit}`);
}

/** One line of a sheet, or none where the result has no such figure. */
export function figure(label: string, value: Maybe, digits: number, unit = ''): Fact[] {
  return value === null || value === undefined ? [] : [{ label, value: fixed(value, digits, unit) }];
}
