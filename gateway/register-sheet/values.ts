import { InputError } from '../../server/input-error.js';
import { quote } from '../../server/quote.js';
import { numberOf } from '../csv.js';
import { timeReader } from '../times.js';
import { FORCE, plain, type Column } from './columns.js';
import type { SheetOptions, Table } from './table.js';

const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)/;
const ERA = /^(令和|平成|昭和|[RHS])\s*(\d\d?|元)(?=[年./-])/;
const YEAR_BEFORE_ERA: Record<string, number> = { 令和: 2018, R: 2018, 平成: 1988, H: 1988, 昭和: 1925, S: 1925 };
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
/** Two-digit years under this are in the 2000s. */
const CENTURY_TURN = 60;

export function decimalOf(typed: string, separator: string, decimal: SheetOptions['decimal']): number {
  const text = typed.replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '');
  if (decimal === 'point') return numberOf(text.replace(/,(?=\d{3}(?!\d))/g, ''), ',');
  if (decimal === 'comma' || /\.\d{3},/.test(text)) return numberOf(text.replace(/\.(?=\d{3}(?!\d))/g, ''), ';');
  // Between semicolons, 1.200 may well be twelve hundred.
  return separator === ';' && /^[1-9]\d{0,2}\.\d{3}$/.test(text) ? NaN : numberOf(text, separator);
}

/** In the register's unit. A unit in the cell counts before the column's. */
export function quantityOf(cell: string, column: Column, separator: string, options: SheetOptions): number {
  const text = cell.normalize('NFKC');
  const digits = /^[-+−\d.,\s'’]*(?:e[-+]?\d+)?/i.exec(text)?.[0] ?? '';
  const value = decimalOf(digits.trim(), separator, options.decimal);
  const after = text.slice(digits.length);
  const unit = plain(after) || column.unit || (column.units === FORCE ? plain(options.unit ?? '') : '');
  const factor = column.units?.get(unit);
  const what = `${quote(column.heading)} is ${quote(cell)}`;
  if (Number.isNaN(value) || (after !== '' && plain(after) === ''))
    throw new InputError(`${what}. Write a number like 1471.3, or pass --decimal if it has a thousands mark.`);
  if (factor === undefined)
    throw new InputError(
      `${what}, in no known unit. Put one in the heading (${[...(column.units?.keys() ?? [])].filter(Boolean).join(', ')}), or pass --unit for loads.`,
    );
  return Number((value * factor).toPrecision(10));
}

function orderShown({ rows, columns }: Table): SheetOptions['dateOrder'] {
  const dated = columns.filter(({ key }) => key === 'lockOffAt' || key === 'liftOffAt');
  const orders = new Set<'dmy' | 'mdy'>();
  for (const { cells } of rows) {
    for (const { index } of dated) {
      const [, first, mark, second] = YEAR_LAST.exec(cells?.[index]?.normalize('NFKC') ?? '') ?? [];
      if (Number(first) > 12 || mark === '.') orders.add('dmy');
      if (Number(second) > 12) orders.add('mdy');
    }
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}

function yearFirst(cell: string, shown: SheetOptions['dateOrder'], given: SheetOptions['dateOrder']): string {
  const fullYear = (year: string): number =>
    Number(year) + (year.length > 2 ? 0 : Number(year) < CENTURY_TURN ? 2000 : 1900);
  const named = (whole: string, day: string, month: string, year: string): string =>
    MONTHS.includes(month.toLowerCase())
      ? `${fullYear(year)}-${MONTHS.indexOf(month.toLowerCase()) + 1}-${day}`
      : whole;
  return cell
    .normalize('NFKC')
    .replace(ERA, (_, era: string, year: string) => String(YEAR_BEFORE_ERA[era] + (year === '元' ? 1 : Number(year))))
    .replace(/^(\d{4})年\s*(\d\d?)月\s*(\d\d?)日\s*/, '$1-$2-$3 ')
    .replace(/^([a-z]{3})[a-z]*\.? (\d\d?),? /i, '$2 $1 ')
    .replace(/^(\d\d?)[- ]([a-z]{3})[a-z]*[- ](\d{4}|\d\d)/i, named)
    .replace(
      /(?<= )(\d\d?)(:\d\d(?::\d\d)?) ?([ap])m$/i,
      (_, hour: string, rest: string, half: string) => `${(Number(hour) % 12) + (/p/i.test(half) ? 12 : 0)}${rest}`,
    )
    .replace(YEAR_LAST, (_, first: string, _mark, second: string, last: string) => {
      const order =
        given ?? (last.length === 4 ? (shown ?? (Number(first) === Number(second) ? 'dmy' : undefined)) : undefined);
      if (!order)
        throw new InputError(`the date ${quote(cell)} can be read in more than one order. Pass --date-order.`);
      if (order === 'ymd') return `${fullYear(first)}-${second}-${last}`;
      return `${fullYear(last)}-${order === 'dmy' ? `${second}-${first}` : `${first}-${second}`}`;
    })
    .trim();
}

/** Reads a table's dates, as milliseconds since 1970. A date alone is the start of that day. */
export function dateReader(
  table: Table,
  zone: string | undefined,
  given: SheetOptions['dateOrder'],
): (cell: string) => number {
  const shown = orderShown(table);
  const read = timeReader(zone);
  return (cell) => {
    const timeMs = read(yearFirst(cell, shown, given));
    if (typeof timeMs === 'number') return timeMs;
    throw new InputError(`${timeMs}.${zone ? '' : ' For a new site, pass --time-zone.'}`);
  };
}
