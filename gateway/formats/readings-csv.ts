import { quote } from '../../server/quote.js';
import { identifier } from '../../server/register/fields.js';
import { isoTime } from '../../server/time.js';
import { futureProblem, isNoValue, measuredTemperatureC, unknownAnchorProblem } from '../checks.js';
import { cellsOf, cellText, numberOf, textCell } from '../csv.js';
import type { Reading } from '../reading.js';
import { timeReader, type TimeReader } from '../times.js';
import type { Decoded, FileFormat, FileOptions, LineReader } from './format.js';
import { findHeader, type Header } from './readings-header.js';

export const READINGS_HEADER = 'time,anchor,load_kn,temperature_c\n';

export function readingLine({ timeMs, anchor, loadKn, temperatureC }: Omit<Reading, 'site'>): string {
  const temperature = temperatureC === null || Number.isNaN(temperatureC) ? '' : temperatureC;
  return `${isoTime(timeMs)},${textCell(anchor)},${loadKn},${temperature}\n`;
}

const NO_VALUE = /^(|nan|[+-]?inf|-+|#?n\/?a|null)$/i;
const NOT_DATA = /^\s*(#|sep=.$)/;
const MAX_LINES_IN_ROW = 50;

class ReadingsReader implements LineReader {
  private readonly readTime: TimeReader;
  /** From a cell to the anchor's id. */
  private readonly anchors = new Map<string, string>();
  /** The lines so far of a row whose quoted cell goes on. */
  private openRow: string[] = [];

  constructor(
    private readonly header: Header,
    private readonly options: FileOptions,
  ) {
    this.readTime = timeReader(options.site?.timeZone);
    for (const { id } of options.site?.anchors ?? []) this.anchors.set(id, id);
  }

  take(line: string, lineNumber: number, found: Decoded): void {
    const { separator, lineNumber: headerLine } = this.header;
    if (lineNumber === headerLine) return;
    const cells = cellsOf(line, separator);
    if (this.openRow.length > 0) {
      // A stray quote must not swallow the rows after it.
      const isRow = typeof this.readTime(cells?.[this.header.time] ?? '') === 'number';
      if (!isRow && this.openRow.length < MAX_LINES_IN_ROW) return this.continueRow(line, lineNumber, found);
      this.abandonRow(lineNumber - 1, found);
    }
    if (!cells) return void this.openRow.push(line);
    const problem = lineNumber < headerLine ? 'skipped, as it comes before the header' : this.row(cells, found);
    if (problem && !this.isFiller(line, cells)) this.report(problem, lineNumber, found);
  }

  finish(line: string, lineNumber: number, found: Decoded): void {
    const { separator, names, load } = this.header;
    const cutInLoad = load < names.length - 1 && cellsOf(line, separator)?.length === load + 1;
    if (cutInLoad && line.trim() !== '' && this.openRow.length === 0) {
      this.report(
        'the file stops in the middle of this row. If it is whole, end it with a new line',
        lineNumber,
        found,
      );
    } else this.take(line, lineNumber, found);
    if (this.openRow.length > 0) this.abandonRow(lineNumber, found);
  }

  private report(problem: string, lineNumber: number, found: Decoded): void {
    found.problems.push(`${this.options.name} line ${lineNumber}: ${problem}.`);
  }

  /** A blank row, a comment, or the header again where two files were joined. */
  private isFiller(line: string, cells: string[]): boolean {
    return NOT_DATA.test(line) || cells.every((cell) => cell === '') || cells.join() === this.header.names.join();
  }

  private continueRow(line: string, lineNumber: number, found: Decoded): void {
    this.openRow.push(line);
    const cells = cellsOf(this.openRow.join('\n'), this.header.separator);
    if (!cells) return;
    const problem = this.row(cells, found);
    if (problem) this.report(problem, lineNumber + 1 - this.openRow.length, found);
    this.openRow = [];
  }

  private abandonRow(lastLine: number, found: Decoded): void {
    const firstLine = lastLine + 1 - this.openRow.length;
    this.report(
      `a quote is not closed, so the text to line ${lastLine} was skipped. Close or remove it`,
      firstLine,
      found,
    );
    this.openRow = [];
  }

  private anchorOf(cell: string): string | undefined {
    const known = this.anchors.get(cell);
    if (known !== undefined) return known;
    const id = cellText(cell);
    if (this.options.site) return this.anchors.get(id);
    if (id.includes('\uFFFD') || !identifier.safeParse(id).success) return undefined;
    this.anchors.set(cell, id);
    return id;
  }

  private anchorProblem(cell: string): string {
    if (cell.includes('\uFFFD')) return `the anchor ${quote(cell)} is not UTF-8 text. Save the file as "CSV UTF-8"`;
    if (this.options.site) return unknownAnchorProblem(cell, this.options.site.id);
    return `the anchor ${quote(cell)} must have 1 to 64 characters, and no /, + or #`;
  }

  /** Adds the row's reading, if it has one, and returns its problem, if it has one. */
  private row(cells: string[], found: Decoded): string | null {
    const { header } = this;
    const { site, nowMs = Infinity } = this.options;
    if (cells.length > header.names.length && cells.slice(header.names.length).some((cell) => cell !== '')) {
      return `${cells.length} cells under ${header.names.length} column names. Use a decimal point, and quote text that holds the separator`;
    }
    const timeMs = this.readTime(cells[header.time] ?? '');
    if (typeof timeMs === 'string') return timeMs;
    const future = futureProblem(timeMs, nowMs);
    if (future) return future;
    if (site && header.site >= 0 && cells[header.site] !== site.id) {
      return `the row is for site ${quote(cells[header.site] ?? '')}, not ${quote(site.id)}`;
    }
    const anchor = this.anchorOf(cells[header.anchor] ?? '');
    if (anchor === undefined) return this.anchorProblem(cells[header.anchor] ?? '');

    const load = cells[header.load] ?? '';
    const loadKn = numberOf(load, header.separator);
    if (Number.isNaN(loadKn) || isNoValue(loadKn)) {
      if (isNoValue(loadKn) || NO_VALUE.test(load))
        return `load_kn is ${quote(load)}, which means no value. Check the sensor`;
      return `load_kn ${quote(load)} is not a plain number. Write it like 1471.3`;
    }
    const temperature = header.temperature < 0 ? '' : (cells[header.temperature] ?? '');
    const degrees = numberOf(temperature, header.separator);
    const temperatureC = Number.isNaN(degrees) ? null : measuredTemperatureC(degrees);
    found.readings.push({ site: site?.id ?? '', anchor, timeMs, loadKn, temperatureC });
    if (!Number.isNaN(degrees) || NO_VALUE.test(temperature)) return null;
    return `temperature_c ${quote(temperature)} is not a plain number. The load was taken without it`;
  }
}

/** Tieback's own readings file: one reading on each row. */
export const readingsCsv: FileFormat = {
  begins: `the header ${READINGS_HEADER.trim()}`,
  open(firstLines, options) {
    const header = findHeader(firstLines, options.name);
    return header && new ReadingsReader(header, options);
  },
};
