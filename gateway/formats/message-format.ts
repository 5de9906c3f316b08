import type { Site } from '../../server/register/site.js';
import type { Recall } from '../calibration/calibrator.js';
import type { Decoded } from './format.js';

export interface DecodedMessage extends Decoded {
  /** The registered site that the message belongs to, if any. */
  site: string | null;
  /** Set when the message was understood but no anchor is mapped to its device: what a person needs to map it. */
  unmapped?: { device: string; topic?: string; fields: Record<string, number | null> };
}

export interface MessageContext {
  siteOf(id: string): Site | undefined;
  sites(): readonly Site[];
  receivedMs: number;
  recall?: Recall;
}

export interface MessageFormat {
  /** The form of its topics, for people. */
  topics: string;
  matches(topic: string): boolean;
  decode(topic: string, payload: Buffer, context: MessageContext): DecodedMessage;
}
