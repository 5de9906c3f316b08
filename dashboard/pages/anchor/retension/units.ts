import { formatNumber, NO_VALUE } from '../../../format.js';

function inUnit(unit: string, digits: number) {
  return (value: number | null): string =>
    value === null
      ? NO_VALUE
      : `${formatNumber(value, { minimumFractionDigits: digits, maximumFractionDigits: digits })}\u00a0${unit}`;
}

export const formatMm = inUnit('mm', 1);
export const formatStress = inUnit('MPa', 0);
export const formatLoss = inUnit('%', 1);
