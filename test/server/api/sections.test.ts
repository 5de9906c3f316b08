import { afterAll, beforeAll, expect, test } from 'vitest';
import { eventually, startServer, type TestServer } from '../../support/server.js';
import { creepHistory, hoursAgo, siteOf } from '../../support/site.js';

const slope = {
  ground: [
    [0, 0],
    [10, 0],
    [28, 15],
    [55, 15],
  ],
  soils: [{ cohesionKpa: 10, frictionDeg: 25, unitWeightKnM3: 19 }],
  waterTable: [
    [0, -1],
    [55, 6],
  ],
};
const row = { x: 17.2, y: 6, inclinationDeg: 20 };
const wall = {
  widthM: 6,
  lengthM: 10,
  friction: 0.6,
  verticalKnPerM: 400,
  horizontalKnPerM: 260,
  resistingKnmPerM: 1300,
  drivingKnmPerM: 900,
  groundModulusMpa: 84,
  seismic: false,
  target: { slidingFs: 1.2, overturningFs: 1.2, eccentricityRatio: 0.333, pressureKpa: 400 },
};
const tendon = { areaMm2: 493.6, modulusMpa: 195_000, freeLengthM: 12 };
const cut = {
  id: 'cut',
  kind: 'slope',
  ...slope,
  anchors: [{ ...row, anchors: ['A', 'B', 'C'], spacingM: 2, freeLengthM: 40 }],
};
const sections = [
  cut,
  {
    id: 'wall',
    kind: 'structure',
    ...wall,
    anchor: { x: 4, y: 6, inclinationDeg: 60, spacingM: 5, tendon, anchors: ['A'] },
  },
  { ...cut, id: 'astray', circle: { x: 0, y: 500, radius: 1 } },
];
const site = { ...siteOf('s', 'A', 'B', 'C'), sections };
const later = hoursAgo(-5 * 8766);

let server: TestServer;
let analysis: Awaited<ReturnType<TestServer['api']>>;
const calculatedFs = async (loadKn: number, more = {}) =>
  (await server.api('POST', '/calc/slope', { ...slope, ...more, anchors: [{ ...row, loadKnPerM: loadKn / 2 }] })).fs;

beforeAll(async () => {
  server = await startServer();
  await server.api('PUT', '/sites/s', site);
  await server.publish('tieback/v1/s/A', creepHistory(430));
  await server.publish('tieback/v1/s/B', creepHistory(470));
  analysis = await server.api('GET', `/sites/s/analysis?at=${later}`);
}, 90_000);
afterAll(() => server.stop());

test('a slope stands on the mean load of its row, now and forecast', async () => {
  const [[a, b], [section]] = [analysis.anchors, analysis.sections];
  expect(section.fs).toBeCloseTo(await calculatedFs((a.currentKn + b.currentKn) / 2), 2);
  expect(section.designFs).toBeCloseTo(await calculatedFs(500), 3);
  const [point] = section.forecast;
  expect(point.fs).toBeCloseTo(await calculatedFs((a.forecast[0].loadKn + b.forecast[0].loadKn) / 2), 2);
  expect(point.lowFs).toBeLessThan(point.fs);
  expect(point.highFs).toBeGreaterThan(point.fs);
  expect(section.anchors).toMatchObject([{ id: 'A', source: 'cell' }, { id: 'C', source: 'row' }, { id: 'B' }]);
}, 60_000);

test('a wall slides by the closed form, and a surface that misses the ground gives no number', () => {
  const forceKnPerM = analysis.anchors[0].currentKn / 5;
  expect(analysis.sections[1].fs).toBeCloseTo(
    (0.6 * (400 + forceKnPerM * Math.sin(Math.PI / 3)) + forceKnPerM / 2) / 260,
    3,
  );
  expect(analysis.sections[2]).toMatchObject({ fs: null, failure: expect.stringContaining('could not be calculated') });
});

test('what if an anchor fails in an earthquake, or the water rises', async () => {
  const whatIf = (body: object) => server.api('POST', '/sites/s/sections/cut/what-if', body);
  const [a, b] = analysis.anchors;
  const shaken = await whatIf({ failedAnchors: ['C'], seismicCoefficient: 0.1 });
  expect(shaken.fs).toBeCloseTo(await calculatedFs((a.currentKn + b.currentKn) / 3, { seismicCoefficient: 0.1 }), 2);
  expect((await whatIf({ waterRiseM: 5 })).fs).toBeLessThan(analysis.sections[0].fs);
  expect((await server.request('POST', '/sites/s/sections/cut/what-if', { failedAnchors: ['Z'] })).status).toBe(400);
  expect((await server.request('POST', '/sites/s/sections/wall/what-if', { waterRiseM: 1 })).status).toBe(400);
}, 60_000);

test('the overview dates the fall under a target that the forecast reaches in five years', async () => {
  const targetFs = analysis.sections[1].forecast[0].fs;
  await server.api('PUT', '/sites/s', { ...site, sections: [{ ...sections[1], targetFs }] });
  await eventually(async () => {
    const [{ likely }] = (await server.api('GET', '/overview')).sites[0].sections;
    expect(Math.abs(Date.parse(likely) - Date.parse(later)) / 86_400_000).toBeLessThan(60);
  });
}, 60_000);

test('a section that names an unknown anchor is refused', async () => {
  const reply = await server.request('PUT', '/sites/s', { ...siteOf('s', 'A', 'B'), sections });
  expect([reply.status, await reply.text()]).toEqual([
    400,
    expect.stringContaining('sections[0].anchors[0].anchors[2]'),
  ]);
});
