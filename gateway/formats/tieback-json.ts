import { quote } from '../../server/quote.js';
import type { Site } from '../../server/register/site.js';
import { futureProblem, isNoValue, measuredTemperatureC, unknownAnchorProblem } from '../checks.js';
import type { Reading } from '../reading.js';
import { textOf } from '../text.js';
import { timeReader, type TimeReader } from '../times.js';
import type { DecodedMessage, MessageContext, MessageFormat } from './message-format.js';

const TOPIC = /^tieback\/v1\/([^/]+)\/([^/]+)$/;
const MAX_ITEMS = 10_000;
const EXAMPLE = '{"time": "2025-04-01T03:00:00Z", "loadKn": 471.3}';

const anchorIds = new WeakMap<Site['anchors'], Set<string>>();

function hasAnchor({ anchors }: Site, id: string): boolean {
  let ids = anchorIds.get(anchors);
  if (!ids) anchorIds.set(anchors, (ids = new Set(anchors.map((anchor) => anchor.id))));
  return ids.has(id);
}

function isNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

/** A faulty temperature is reported, but does not cost the load. */
function measurementOf(
  item: unknown,
  readTime: TimeReader,
  receivedMs: number,
): { values?: Omit<Reading, 'site' | 'anchor'>; problem?: string } {
  if (typeof item !== 'object' || item === null || Array.isArray(item)) {
    return { problem: `${quote(item)} is not a reading. Send an object such as ${EXAMPLE}` };
  }
  const { time, loadKn, temperatureC = null } = item as Record<string, unknown>;
  if (loadKn === undefined) return { problem: `loadKn is missing. Send an object such as ${EXAMPLE}` };
  if (!isNumber(loadKn)) return { problem: `loadKn must be a number, not ${quote(loadKn)}` };
  if (isNoValue(loadKn)) return { problem: `loadKn is ${loadKn}, a logger's mark for no value. Check the sensor` };
  if (typeof time !== 'string') return { problem: `time must be given as ISO 8601 text, as in ${EXAMPLE}` };
  const timeMs = readTime(time);
  if (typeof timeMs === 'string') return { problem: timeMs };
  const future = futureProblem(timeMs, receivedMs);
  if (future) return { problem: future };
  if (isNumber(temperatureC)) return { values: { timeMs, loadKn, temperatureC: measuredTemperatureC(temperatureC) } };
  const values = { timeMs, loadKn, temperatureC: null };
  if (temperatureC === null) return { values };
  return {
    values,
    problem: `temperatureC must be a number, not ${quote(temperatureC)}. The load was taken without it`,
  };
}

function decode(topic: string, payload: Buffer, context: MessageContext): DecodedMessage {
  const [, , siteId, anchor] = topic.split('/');
  const site = context.siteOf(siteId);
  const refuse = (problem: string): DecodedMessage => ({
    site: site?.id ?? null,
    readings: [],
    problems: [`${problem}.`],
  });
  if (!site) return refuse(`unknown site ${quote(siteId)}. Register it, or correct the topic`);
  if (!hasAnchor(site, anchor)) return refuse(unknownAnchorProblem(anchor, site.id));

  let content: unknown;
  try {
    content = JSON.parse(textOf(payload));
  } catch {
    return refuse(`the message is not JSON. Send an object such as ${EXAMPLE}`);
  }
  const items: unknown[] = Array.isArray(content) ? content : [content];
  if (items.length > MAX_ITEMS) return refuse(`the message has more than ${MAX_ITEMS} readings. Send them in parts`);

  const decoded: DecodedMessage = { site: site.id, readings: [], problems: [] };
  const readTime = timeReader(site.timeZone);
  items.forEach((item, index) => {
    const { values, problem } = measurementOf(item, readTime, context.receivedMs);
    if (values) decoded.readings.push({ site: site.id, anchor, ...values });
    if (problem) decoded.problems.push(items === content ? `item ${index + 1}: ${problem}.` : `${problem}.`);
  });
  return decoded;
}

/** Tieback's own message: one reading, or an array of them. */
export const tiebackJson: MessageFormat = {
  topics: 'tieback/v1/{site}/{anchor}',
  matches: (topic) => TOPIC.test(topic),
  decode,
};
