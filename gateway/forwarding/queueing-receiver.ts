import { MINUTE_MS, type Clock } from '../../server/time.js';
import { MAX_MESSAGE_BYTES } from '../messages/payload.js';
import type { Receiver } from '../receiver.js';
import { commonGrants } from './common-grants.js';
import type { Queue } from './queue.js';

const MAX_TOPICS_REMEMBERED = 10_000;

/** Queues messages unread. Their arrival time is fixed here, so that sending one again gives the very same readings. */
export function queueingReceiver(queue: Queue, clock: Clock, onQueued: () => void): Receiver {
  const lastArrivalsMs = new Map<string, number>();

  /** Messages with no time of their own that arrive within a millisecond are each a reading. */
  function arrivalMs(topic: string): number {
    const nowMs = clock();
    const lastMs = lastArrivalsMs.get(topic) ?? -Infinity;
    const timeMs = lastMs >= nowMs && lastMs < nowMs + MINUTE_MS ? lastMs + 1 : nowMs;
    if (lastArrivalsMs.size >= MAX_TOPICS_REMEMBERED) lastArrivalsMs.clear();
    lastArrivalsMs.set(topic, timeMs);
    return timeMs;
  }

  return async (topic, payload, copy, sender) => {
    await queue.add({
      receivedMs: arrivalMs(topic),
      topic,
      // One byte over the limit is enough for the server to keep it aside as too large.
      payload: payload.toString('base64', 0, MAX_MESSAGE_BYTES + 1),
      copy,
      grants: sender && commonGrants(sender.grants, [{ site: null, role: 'device' }]),
    });
    onQueued();
    // Unread, it is of no known site, and so is relayed to no subscriber.
    return { sites: [null], isBeyondRights: false };
  };
}
