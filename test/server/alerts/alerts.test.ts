import { expect, test } from 'vitest';
import { Alerts } from '../../../server/alerts/alerts.js';
import type { Anchor } from '../../../server/register/site.js';
import { AlertStore } from '../../../server/store/alerts.js';
import { HOUR_MS, isoTime } from '../../../server/time.js';
import { temporaryDatabase } from '../../support/site.js';

/** An anchor of 500 kN that reads once an hour: the limit is 450 kN, and it clears above 460 kN. */
function monitoredAnchor(more: Partial<Anchor> = {}, settings = {}) {
  const anchor = { id: 'A-01', designLoadKn: 500, ...more };
  const site = { id: 'cut', anchors: [anchor], ...settings };
  const loads = { timeMs: [] as number[], loadKn: [] as number[], isCorrected: true };
  const store = new AlertStore(temporaryDatabase().db);
  const alerts = new Alerts(store, () => loads.timeMs.length * HOUR_MS);
  const events: string[] = [];
  alerts.on('alert', ({ state }) => events.push(state));
  const observe = (doubtful = false) => alerts.observe({ site, anchor, loads, doubtful });
  const reads = (...loadsKn: number[]) => {
    for (const loadKn of loadsKn) {
      loads.timeMs.push(loads.loadKn.push(loadKn) * HOUR_MS);
      observe();
    }
  };
  return { site, loads, store, alerts, events, reads, observe };
}

const lockOffAt = (hour: number) => ({ lockOffs: [{ at: isoTime(hour * HOUR_MS), loadKn: 500 }] });

test.each([
  ['three in a row open one alert', [449, 449, 449, 449, 440], ['open']],
  ['two in a row open none', [449, 449, 451, 449, 449, 480, 0, 480], []],
  ['exactly 10 % under is not a loss', [450, 450, 450], []],
  ['a reading set aside neither counts nor breaks the run', [449, NaN, 449, NaN, 449], ['open']],
  ['hovering at the limit is one problem', [445, 445, 445, 459, 459, 459, 445, 445, 445], ['open']],
  ['three well above the limit resolve it', [445, 445, 445, 461, 461, 461], ['open', 'resolved']],
  ['a later loss is a new alert', [445, 445, 445, 470, 470, 470, 445, 445, 445], ['open', 'resolved', 'open']],
])('%s', (_title, loadsKn, expected) => {
  const { reads, events } = monitoredAnchor();
  reads(...loadsKn);
  expect(events).toEqual(expected);
});

test('the alert says how much and since when', () => {
  const { reads, store } = monitoredAnchor();
  reads(480, 449, 447, 445);
  expect(store.list({})).toMatchObject([
    { sinceMs: 2 * HOUR_MS, message: expect.stringContaining('445.0 kN, 11.0 % under') },
  ]);
});

test("the site's limit applies unless the anchor has its own", () => {
  const bySite = monitoredAnchor({}, { lossLimitPercent: 5 });
  const byAnchor = monitoredAnchor({ lossLimitPercent: 15 }, { lossLimitPercent: 5 });
  for (const { reads } of [bySite, byAnchor]) reads(440, 440, 440);
  expect([bySite.events, byAnchor.events]).toEqual([['open'], []]);
});

test('low readings from before the latest lock-off open nothing', () => {
  const { loads, observe, events } = monitoredAnchor(lockOffAt(3.5));
  Object.assign(loads, { timeMs: [1, 2, 3, 4].map((hour) => hour * HOUR_MS), loadKn: [430, 430, 430, 430] });
  observe();
  expect(events).toEqual([]);
});

test('a lock-off dated in the future hides nothing', () => {
  const { reads, events } = monitoredAnchor(lockOffAt(1000));
  reads(430, 430, 430);
  expect(events).toEqual(['open']);
});

test('a new fit of the same readings does not resolve an alert, and neither does a failed fit', () => {
  const { reads, loads, observe, events } = monitoredAnchor();
  reads(445, 445, 445);
  loads.loadKn.fill(470);
  observe();
  loads.timeMs = loads.timeMs.map((timeMs) => timeMs + 3 * HOUR_MS);
  observe(true);
  expect(events).toEqual(['open']);
});

test('an acknowledged alert is still the same problem', () => {
  const { reads, alerts, store } = monitoredAnchor();
  reads(445, 445, 445);
  alerts.acknowledge(store.list({})[0], 'Crew booked');
  reads(440, 440, 440);
  expect(store.list({})).toMatchObject([{ state: 'acknowledged', comment: 'Crew booked' }]);
});

test('removing an anchor resolves its alert, and putting it back raises it again', () => {
  const { reads, alerts, site, observe, events } = monitoredAnchor();
  reads(445, 445, 445);
  alerts.resolveRemoved({ ...site, anchors: [] });
  observe();
  expect(events).toEqual(['open', 'resolved', 'open']);
});

test('an imported loss dates from its start, whatever spikes came since', () => {
  const { loads, observe, store } = monitoredAnchor();
  loads.loadKn.push(480, 445, 445, 445, 600, 445, 445, 445);
  loads.timeMs.push(...loads.loadKn.map((_, index) => (index + 1) * HOUR_MS));
  observe();
  expect(store.list({})).toMatchObject([{ sinceMs: 2 * HOUR_MS }]);
});
