import { quote } from '../server/quote.js';
import type { DecodedMessage, MessageContext, MessageFormat } from './formats/message-format.js';
import { tiebackJson } from './formats/tieback-json.js';

const MESSAGE_FORMATS: MessageFormat[] = [tiebackJson];

export const MAX_MESSAGE_BYTES = 1024 * 1024;

/** Never throws: whatever is not understood comes back as a problem. */
export function decodeMessage(topic: string, payload: Buffer, context: MessageContext): DecodedMessage {
  const refuse = (problem: string): DecodedMessage => ({ site: null, readings: [], problems: [problem] });
  if (payload.length > MAX_MESSAGE_BYTES)
    return refuse(`the message is larger than ${MAX_MESSAGE_BYTES} bytes. Send it in parts.`);
  const format = MESSAGE_FORMATS.find((each) => each.matches(topic));
  if (format) return format.decode(topic, payload, context);
  return refuse(
    `unknown topic ${quote(topic)}. Publish to ${MESSAGE_FORMATS.map((each) => each.topics).join(' or ')}.`,
  );
}
