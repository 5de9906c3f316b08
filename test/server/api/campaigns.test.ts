import readExcelFile from 'read-excel-file/node';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startServer, type TestServer } from '../../support/server.js';
import { hoursAgo, siteOf } from '../../support/site.js';

const FORMULA = '=SUM(A1)';
const until = hoursAgo(-8766);
let server: TestServer;

beforeAll(async () => {
  server = await startServer();
  await server.api('PUT', '/sites/s', {
    ...siteOf('s', FORMULA),
    timeZone: 'Asia/Tokyo',
    costs: { visit: 70, anchor: 5 },
  });
});
afterAll(() => server?.stop());

test('a campaign keeps its progress through a crash, and exports as text and whole days', async () => {
  const { id, visits } = await server.api('POST', '/sites/s/campaigns', { name: 'Spring; north', until });
  const path = `/sites/s/campaigns/${id}`;
  expect(visits).toMatchObject([{ cost: 75 }]);
  const ticked = await server.api('PUT', `${path}/actions/1`, { done: true });
  await server.kill();
  await server.start();
  expect(await server.api('PUT', `${path}/actions/1`, { done: true })).toEqual(ticked);
  expect((await server.api('GET', '/sites/s/campaigns')).campaigns).toMatchObject([{ id, done: 1, actions: 1 }]);

  const [{ data }] = await readExcelFile(
    Buffer.from(await (await server.request('GET', `${path}/plan.xlsx`)).arrayBuffer()),
  );
  expect(data[1].slice(0, 4)).toEqual([1, new Date(visits[0].firstDay), FORMULA, 'lift-off']);
  const calendar = await server.api('GET', `${path}/visits.ics`);
  expect(calendar).toContain(`DTSTART;VALUE=DATE:${visits[0].firstDay.replaceAll('-', '')}`);
  expect(calendar).toContain('SUMMARY:Spring\\; north: visit 1');

  expect((await server.api('PUT', `${path}/actions/1`, { done: false })).done).toBe(0);
  const late = await server.api('PUT', `${path}/actions/1`, { done: true, at: '2025-04-01T09:00:00+09:00' });
  expect(late.actions[0].doneAt).toBe('2025-04-01T00:00:00Z');
  expect((await server.request('PUT', `${path}/actions/2`, { done: true })).status).toBe(404);
  await server.api('DELETE', path);
  expect((await server.request('GET', path)).status).toBe(404);
});

test.each([
  ['', 'until is missing'],
  ['until=2001-01-01', 'must be later'],
  ['until=2999-01-01', '50 years'],
  [`until=${until}&visitCost=-1`, 'visitCost must be at least 0'],
  [`until=${until}&anchorsPerDay=many`, 'anchorsPerDay must be a number'],
])('a plan for "%s" is refused', async (query, words) => {
  const reply = await server.request('GET', `/sites/s/plan?${query}`);
  expect(reply.status).toBe(400);
  expect((await reply.json()).detail).toContain(words);
});
