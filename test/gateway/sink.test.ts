import { expect, test } from 'vitest';
import { batching } from '../../gateway/sink.js';

const one = (timeMs: number) => ({
  readings: [{ site: 's', anchor: 'a', timeMs, loadKn: 1, temperatureC: null }],
  refused: [],
});

test('messages that arrive together share a commit, and none is settled before it', async () => {
  const events: string[] = [];
  const sink = batching(async ({ readings }) => events.push(`commit ${readings.length}`));
  await Promise.all([1, 2, 3].map((n) => sink(one(n)).then(() => events.push(`ack ${n}`))));
  expect(events).toEqual(['commit 3', 'ack 1', 'ack 2', 'ack 3']);
});

test('a failed commit fails all of its messages, and the next is tried afresh', async () => {
  let isFull = true;
  const sink = batching(async () => {
    if (isFull) throw new Error('disk full');
  });
  expect(await Promise.allSettled([sink(one(1)), sink(one(2))])).toMatchObject([
    { status: 'rejected' },
    { status: 'rejected' },
  ]);
  isFull = false;
  await expect(sink(one(3))).resolves.toBeUndefined();
});
