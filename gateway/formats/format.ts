import type { Site } from '../../server/register/site.js';
import type { Reading } from '../reading.js';

/** What was understood, and a sentence for each thing that was not. */
export interface Decoded {
  readings: Reading[];
  problems: string[];
}

export interface DecodedMessage extends Decoded {
  /** The registered site that the message belongs to, if any. */
  site: string | null;
}

export interface MessageContext {
  siteOf(id: string): Site | undefined;
  receivedMs: number;
}

export interface MessageFormat {
  /** The form of its topics, for people. */
  topics: string;
  matches(topic: string): boolean;
  decode(topic: string, payload: Buffer, context: MessageContext): DecodedMessage;
}

export interface FileOptions {
  name: string;
  /** Without it, any anchor is taken and every time needs its own zone. */
  site?: Site;
  /** With it, rows dated later are problems. */
  nowMs?: number;
}

/** Takes a file's lines in order and adds what it finds to `found`. */
export interface LineReader {
  take(line: string, lineNumber: number, found: Decoded): void;
  /** `line` follows the last line end: empty, or a row that may have been cut short. */
  finish(line: string, lineNumber: number, found: Decoded): void;
}

export interface FileFormat {
  /** How such a file begins, for people. */
  begins: string;
  /** Null when the file's first lines are not of this format. */
  open(firstLines: string[], options: FileOptions): LineReader | null;
}
