import type { Site } from '../server/register/site.js';
import type { Clock } from '../server/time.js';
import { decodeMessage } from './decode-message.js';
import { batching, type Sink } from './sink.js';

const MAX_REASONS = 5;

/** Takes one MQTT message, and resolves when it may be acknowledged. */
export type Receiver = (topic: string, payload: Buffer) => Promise<unknown>;

/** Where messages come from: the embedded broker or the user's own. */
export interface BrokerLink {
  isReady(): boolean;
  close(): Promise<void>;
}

function summarise(problems: string[]): string {
  const more = problems.length - MAX_REASONS;
  return problems.slice(0, MAX_REASONS).join('\n') + (more > 0 ? `\n…and ${more} more.` : '');
}

/** A bad message is kept and acknowledged like a good one, or its device would send it for ever. */
export function createReceiver(sink: Sink, siteOf: (id: string) => Site | undefined, clock: Clock): Receiver {
  const commit = batching(sink);
  return (topic, payload) => {
    const receivedMs = clock();
    const { site, readings, problems } = decodeMessage(topic, payload, { siteOf, receivedMs });
    const refused = problems.length > 0 ? [{ receivedMs, site, topic, payload, reason: summarise(problems) }] : [];
    return commit({ readings, refused });
  };
}
