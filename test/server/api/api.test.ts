import { io } from 'socket.io-client';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { eventually, startServer, type TestServer } from '../../support/server.js';
import { creepHistory, hoursAgo, measured, siteOf, storedRows } from '../../support/site.js';

let server: TestServer;
beforeAll(async () => {
  server = await startServer();
  await server.api('PUT', '/sites/files', { ...siteOf('files', 'a', '法面 1'), timeZone: 'Asia/Tokyo' });
});
afterAll(() => server.stop());

const csv = (anchor: string, messages: ReturnType<typeof measured>[]) =>
  ['time,anchor,load_kn,temperature_c', ...messages.map((m) => [m.time, anchor, m.loadKn, m.temperatureC].join())].join(
    '\n',
  );

function listen(extraHeaders: Record<string, string>, transports = ['polling', 'websocket']) {
  const socket = io(server.url, { extraHeaders, transports, forceNew: true, reconnection: false });
  onTestFinished(() => void socket.close());
  const events: unknown[] = [];
  socket.onAny((name, event) => events.push({ name, ...event }));
  return new Promise<unknown[]>((resolve, reject) =>
    socket.on('connect', () => resolve(events)).on('connect_error', reject),
  );
}

test('a loss is announced, survives a kill, is acknowledged, and is resolved by re-tensioning', async () => {
  const events = await listen({ authorization: `Bearer ${server.token}` });
  await server.api('PUT', '/sites/cut', siteOf('cut', 'sound', 'slack'));
  await server.api('POST', '/sites/cut/readings', csv('sound', creepHistory(485)));
  await server.api('POST', '/sites/cut/readings', csv('slack', creepHistory(430)));
  const { anchors } = await server.api('GET', '/sites/cut/analysis');
  expect(anchors).toMatchObject([{ currentKn: expect.closeTo(485, -0.7) }, { currentKn: expect.closeTo(430, -0.7) }]);
  await eventually(() => expect(events).toContainEqual(expect.objectContaining({ name: 'alert', anchor: 'slack' })));
  await eventually(() => expect(events).toContainEqual(expect.objectContaining({ name: 'changed', site: 'cut' })));

  await server.kill();
  await server.start();
  await server.api('GET', '/sites/cut/analysis');
  const [worst] = (await server.api('GET', '/overview')).sites;
  expect(worst).toMatchObject({
    id: 'cut',
    anchors: [{ id: 'slack', status: 'loss' }, { id: 'sound' }],
    alerts: [{ state: 'open' }],
  });
  expect((await server.api('GET', '/sites/cut/anchors/slack/chart')).fit.loadKn.at(-1)).toBeCloseTo(430, -0.7);

  const acknowledged = await server.api('POST', `/alerts/${worst.alerts[0].id}/acknowledge`, {
    comment: 'Crew booked',
  });
  expect(acknowledged).toMatchObject({ state: 'acknowledged', comment: 'Crew booked' });
  const lockOff = { at: hoursAgo(5), loadKn: 500 };
  for (const status of [201, 200])
    expect((await server.request('POST', '/sites/cut/anchors/slack/lock-offs', lockOff)).status).toBe(status);
  await server.publish(
    'tieback/v1/cut/slack',
    [4, 3, 2].map((ageH) => measured(ageH, 498)),
  );
  await eventually(async () =>
    expect(await server.api('GET', '/sites/cut/anchors/slack')).toMatchObject({
      latest: { loadKn: 498 },
      alerts: [{ state: 'resolved' }],
    }),
  );
  expect((await server.api('PUT', '/sites/cut', siteOf('cut', 'sound', 'slack'))).warnings[0]).toContain(
    'lock-off of slack',
  );
});

test('an upload reports what it took, and the export gives it back by anchor and site-time day', async () => {
  const rows = [
    '2025-03-31T14:59:59Z,法面 1,470,',
    '2025-03-31T15:00:00Z,法面 1,471.3,12.4',
    '2025-04-01T14:00:00Z,法面 1,472,',
  ];
  const file = [
    'time,anchor,load_kn,temperature_c',
    ...rows,
    rows[0],
    '2025-03-31T15:00:00Z,法面 1,400,12.4',
    'soon,a,1,',
  ].join('\n');
  expect(await server.api('POST', '/sites/files/readings', file)).toMatchObject({
    stored: 3,
    repeated: 1,
    conflicting: 1,
    problemCount: 2,
  });
  const day = await storedRows(
    server,
    'files',
    `?anchor=${encodeURIComponent('法面 1')}&from=2025-04-01&to=2025-04-01`,
  );
  expect(day.map((row) => row.join())).toEqual(rows.slice(1));
  expect(await storedRows(server, 'files', '?anchor=&from=2025-04-01T01:00:00+09:00&to=')).toHaveLength(1);
});

test.each([
  ['PUT', '/sites/x', '{broken', 400, 'not valid JSON'],
  ['PUT', '/sites/x', { id: 'x', anchors: [{ id: 'a' }] }, 400, 'designLoadKn'],
  ['PUT', '/sites/x', siteOf('y', 'a'), 400, 'Make them the same'],
  ['GET', '/sites/x/analysis', undefined, 404, 'no site "x"'],
  ['GET', '/alerts?site=x', undefined, 404, 'no site "x"'],
  ['GET', '/sites/files/anchors/x', undefined, 404, 'no anchor "x"'],
  ['GET', '/sites/files/readings.csv?from=yesterday', undefined, 400, 'not a time'],
  ['POST', '/sites/files/readings', 'nothing,useful\n'.repeat(200_000), 400, 'upload'],
  ['POST', '/sites/files/anchors/a/lock-offs', { at: hoursAgo(-9), loadKn: 500 }, 400, 'future'],
  [
    'POST',
    '/sites/files/anchors/a/lock-offs',
    { ...siteOf('', 'a').anchors[0].lockOffs[0], loadKn: 1 },
    409,
    'another lock-off',
  ],
  ['POST', '/alerts/x/acknowledge', {}, 404, 'no alert'],
  ['GET', '/nowhere', undefined, 404, 'no route'],
])('%s %s names its problem (case %#)', async (method, path, body, status, cause) => {
  const reply = await server.request(method, path, body);
  expect(reply.headers.get('content-type')).toContain('application/problem+json');
  expect(await reply.json()).toMatchObject({ status, detail: expect.stringContaining(cause) });
});

describe('access', () => {
  const status = async (...request: Parameters<TestServer['request']>) => (await server.request(...request)).status;

  test('nothing is open without a valid token', async () => {
    for (const path of ['/session', '/overview', '/sites/files', '/sites/files/readings.csv', '/alerts', '/refused']) {
      expect(await status('GET', path, undefined, {})).toBe(401);
    }
    expect(await status('POST', '/sites/files/readings', '', { authorization: 'Bearer wrong' })).toBe(401);
    expect(await status('POST', '/session', { token: 'wrong' }, {})).toBe(401);
    await expect(listen({})).rejects.toThrow('Sign in');
  });

  test('a token works from a program with any Origin, and from a page that had to ask first', async () => {
    const program = { authorization: `Bearer ${server.token}`, origin: 'http://127.0.0.1:1' };
    const page = { ...program, 'user-agent': 'Mozilla/5.0' };
    const evaluate = (headers) => status('POST', '/lift-offs/evaluate', {}, headers);
    expect(await evaluate({ ...program, 'content-type': 'text/plain' })).toBe(400);
    expect(await evaluate({ ...page, 'content-type': 'application/json' })).toBe(400);
    expect(await evaluate({ ...page, 'content-type': 'text/plain' })).toBe(403);
    expect(await status('GET', '/sites', undefined, page)).toBe(200);
    await listen(program);
    await listen(program, ['websocket']);
    await listen(page);
    await expect(listen(page, ['websocket'])).rejects.toThrow('Sign in');
  });

  test("a session works from Tieback's own pages only, until sign-out", async () => {
    const setCookie =
      (await server.request('POST', '/session', { token: server.token }, {})).headers.get('set-cookie') ?? '';
    expect(setCookie).toMatch(/HttpOnly; SameSite=Strict/);
    const own = { cookie: setCookie.split(';')[0], origin: server.url };
    const other = { ...own, origin: 'http://127.0.0.1:1' };
    expect(await status('PUT', '/sites/new', siteOf('new', 'a'), other)).toBe(403);
    expect(await status('PUT', '/sites/new', siteOf('new', 'a'), own)).toBe(201);
    await expect(listen(other)).rejects.toThrow('Sign in');
    await listen(own);
    expect(await status('DELETE', '/session', undefined, own)).toBe(204);
    expect(await status('GET', '/session', undefined, own)).toBe(401);
  });
});

test('any other page is the dashboard', async () => {
  expect(await (await fetch(`${server.url}/sites/cut/anchors/A.1`)).text()).toContain('<html');
});
