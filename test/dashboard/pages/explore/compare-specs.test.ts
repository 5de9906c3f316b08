import { expect, test } from 'vitest';
import { compareSpec, type AnchorRecord } from '../../../../dashboard/pages/explore/compare-specs.js';

/** It holds 480 kN at 15 °C, and gains 0.5 kN a degree. The third has no temperature, and the fourth is a spike. */
const readings = {
  timeMs: [1, 2, 3, 4, 5].map((hours) => hours * 3_600_000),
  temperatureC: [-5, 0, null, 20, 25],
  measuredKn: [470, 472.5, 481, 900, 485],
  correctedKn: [480, 480, 481, null, 480],
};

const record = (id: string, changes = {}) =>
  ({
    view: { anchor: { id }, analysis: { thermalKnPerC: 0.5, liftOffs: [] }, latest: {} },
    chart: { readings: { ...readings, ...changes } },
  }) as unknown as AnchorRecord;

test('load against temperature pairs each load as measured with its own temperature, frost included', () => {
  const { traces, across } = compareSpec([record('A')], 'temperature', null, 'UTC');
  expect(across).toMatchObject({ scale: 'linear' });
  expect(traces[0].points).toEqual([-5, 0, 25].map((x) => ({ x, y: 480 + 0.5 * (x - 15) })));
});

test('an anchor with no thermometer is named as missing from it', () => {
  const blind = record('B', { temperatureC: Array(5).fill(null) });
  expect(compareSpec([record('A'), blind], 'temperature', null, 'UTC').caption).toContain('Nothing to draw for B');
});
