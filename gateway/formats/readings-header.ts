import { InputError } from '../../server/input-error.js';
import { quote } from '../../server/quote.js';
import { cellsOf } from '../csv.js';

const SEPARATORS = [',', ';', '\t', '|'];

/** A load or temperature column must state its unit, so that none is assumed. */
const COLUMN_NAMES = {
  time: /^(time|timestamp|datetime)$/,
  anchor: /^anchor(id)?$/,
  load: /^loadkn$/,
  temperature: /^temp(erature)?(deg)?c$/,
  site: /^site(id)?$/,
};

/** Each column's index, or -1. */
export interface Header extends Record<keyof typeof COLUMN_NAMES, number> {
  lineNumber: number;
  separator: string;
  names: string[];
}

function headerOf(names: string[], separator: string, lineNumber: number, fileName: string): Header | null {
  const plain = names.map((name) =>
    name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[^a-z0-9]/g, ''),
  );
  const indexOf = (pattern: RegExp): number => plain.findIndex((name) => pattern.test(name));
  const [time, anchor, load, temperature, site] = Object.values(COLUMN_NAMES).map(indexOf);
  const missing = Object.entries({ time, anchor, load_kn: load }).filter(([, index]) => index < 0);
  if (missing.length > 1) return null;

  const where = `${fileName} line ${lineNumber}`;
  if (missing.length > 0) {
    throw new InputError(
      `${where}: the header has no column "${missing[0][0]}". Name the columns time, anchor, load_kn (in kN) and temperature_c.`,
    );
  }
  for (const pattern of Object.values(COLUMN_NAMES)) {
    const [, again] = names.filter((_, index) => pattern.test(plain[index]));
    if (again) throw new InputError(`${where}: the column ${quote(again)} is there twice. Remove or rename one.`);
  }
  const unclear = temperature < 0 ? indexOf(/^temp/) : -1;
  if (unclear >= 0) {
    throw new InputError(
      `${where}: the column ${quote(names[unclear])} does not say that it is in °C. Name it temperature_c if it is, or remove it.`,
    );
  }
  return { lineNumber, separator, names, time, anchor, load, temperature, site };
}

/** The first line that names the columns, in any order, case and spacing. */
export function findHeader(lines: string[], fileName: string): Header | null {
  for (const [index, line] of lines.entries()) {
    if (line.startsWith('#')) continue;
    for (const separator of SEPARATORS) {
      const header = headerOf(cellsOf(line, separator) ?? [], separator, index + 1, fileName);
      if (header) return header;
    }
  }
  return null;
}
