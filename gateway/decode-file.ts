import { InputError } from '../server/input-error.js';
import { quote } from '../server/quote.js';
import type { Decoded, FileFormat, FileOptions, LineReader } from './formats/format.js';
import { readingsCsv } from './formats/readings-csv.js';
import { lineBatches } from './text.js';

const FILE_FORMATS: FileFormat[] = [readingsCsv];
/** A format must show itself within this many lines. */
const FIRST_LINES = 50;

function openReader(firstLines: string[], options: FileOptions): LineReader {
  for (const format of FILE_FORMATS) {
    const reader = format.open(firstLines, options);
    if (reader) return reader;
  }
  const first = firstLines.findIndex((line) => line.trim() !== '');
  const cure = `Save it as CSV that begins with ${FILE_FORMATS.map((format) => format.begins).join(' or ')}.`;
  if (first < 0) throw new InputError(`${options.name} is empty. ${cure}`);
  if (firstLines[0].startsWith('PK\x03\x04'))
    throw new InputError(`${options.name} is a workbook or a zip archive. ${cure}`);
  throw new InputError(
    `${options.name} line ${first + 1}: ${quote(firstLines[first])} does not begin a readings file. ${cure}`,
  );
}

async function* batchesOf(source: AsyncIterable<Buffer>, options: FileOptions): AsyncGenerator<Decoded> {
  let reader: LineReader | undefined;
  let waiting: string[] = [];
  let lineNumber = 0;
  // The newest line always waits, since the file's last is read with more care.
  const takeWaiting = (into: LineReader): Decoded => {
    const found: Decoded = { readings: [], problems: [] };
    for (const line of waiting.splice(0, waiting.length - 1)) into.take(line, ++lineNumber, found);
    return found;
  };

  for await (const lines of lineBatches(source, options.name)) {
    waiting = waiting.concat(lines);
    if (!reader && waiting.length < FIRST_LINES) continue;
    yield takeWaiting((reader ??= openReader(waiting.slice(0, FIRST_LINES), options)));
  }
  reader ??= openReader(waiting, options);
  const found = takeWaiting(reader);
  reader.finish(waiting[0], ++lineNumber, found);
  yield found;
}

/** Streams a file as batches. Throws `InputError` when its format is unknown, or it has rows but none can be used. */
export async function* decodeFile(source: AsyncIterable<Buffer>, options: FileOptions): AsyncGenerator<Decoded> {
  let readings = 0;
  let firstProblem: string | undefined;
  for await (const batch of batchesOf(source, options)) {
    readings += batch.readings.length;
    firstProblem ??= batch.problems[0];
    if (batch.readings.length + batch.problems.length > 0) yield batch;
  }
  if (readings === 0 && firstProblem) throw new InputError(`${firstProblem} No row of the file could be used.`);
}
