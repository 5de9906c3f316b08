import { StringDecoder } from 'node:string_decoder';
import { InputError } from '../server/input-error.js';

export const MAX_LINE_CHARACTERS = 65_536;
const SNIFF_BYTES = 4;
/** Keeps batches small when a whole file arrives as one buffer. */
const PIECE_BYTES = 65_536;

/** UTF-16 shows itself by its byte-order mark, or by the zero half of a first ASCII character. */
function decoderFor(head: Buffer): (bytes: Buffer) => string {
  const little = (head[0] === 0xff && head[1] === 0xfe) || (head[0] !== 0 && head[1] === 0);
  const big = (head[0] === 0xfe && head[1] === 0xff) || (head[0] === 0 && head[1] > 0);
  if (little || big) {
    const wide = new TextDecoder(little ? 'utf-16le' : 'utf-16be');
    return (bytes) => wide.decode(bytes, { stream: true });
  }
  const narrow = new StringDecoder('utf8');
  return (bytes) => narrow.write(bytes);
}

/** UTF-8 or UTF-16, without its byte-order mark. Bytes that are neither become U+FFFD. */
export function textOf(bytes: Buffer): string {
  return decoderFor(bytes)(bytes).replace(/^\uFEFF/, '');
}

async function* textPieces(source: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let head = Buffer.alloc(0);
  let decode: ((bytes: Buffer) => string) | undefined;
  for await (let bytes of source) {
    if (!decode) {
      bytes = head = Buffer.concat([head, bytes]);
      if (head.length < SNIFF_BYTES) continue;
      decode = decoderFor(head);
    }
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield decode(bytes.subarray(at, at + PIECE_BYTES));
  }
  if (!decode) yield textOf(head);
}

/** Lines in batches, whatever ends them. The last line is what follows the last line end, so it is usually empty. */
export async function* lineBatches(source: AsyncIterable<Buffer>, name: string): AsyncGenerator<string[]> {
  let rest = '';
  let count = 0;
  let afterReturn = false;
  for await (const piece of textPieces(source)) {
    if (piece === '') continue;
    const text = afterReturn && piece[0] === '\n' ? piece.slice(1) : piece;
    afterReturn = piece.endsWith('\r');
    const lines = (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text).split('\n');
    lines[0] = rest + lines[0];
    if (lines[0].length > MAX_LINE_CHARACTERS) {
      throw new InputError(
        `${name} line ${count + 1}: longer than ${MAX_LINE_CHARACTERS} characters. Give a CSV file with one reading on each line.`,
      );
    }
    rest = lines.pop() ?? '';
    count += lines.length;
    if (lines.length > 0) yield lines;
  }
  yield [rest];
}
