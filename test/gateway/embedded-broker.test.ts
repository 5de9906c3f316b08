import mqtt from 'mqtt';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { tokenWith } from '../support/rights.js';
import { startServer, type TestServer } from '../support/server.js';
import { hoursAgo, measured, siteOf, storedRows } from '../support/site.js';

let server: TestServer;
beforeAll(async () => {
  server = await startServer();
  await server.api('PUT', '/sites/cut', siteOf('cut', 'order', 'bad'));
});
afterAll(() => server.stop());

test.each(['', 'wrong'])('the password "%s" is refused', async (password) => {
  await expect(server.connect(password)).rejects.toThrow(/not authorized/i);
});

test('two tokens can use one client id without ending each other', async () => {
  const { secret } = await tokenWith(server, 'logger', { site: 'cut', role: 'device' });
  const options = { clientId: 'same', username: 'test', reconnectPeriod: 0 };
  const first = await mqtt.connectAsync(`mqtt://127.0.0.1:${server.mqttPort}`, { ...options, password: server.token });
  const second = await mqtt.connectAsync(`mqtt://127.0.0.1:${server.mqttPort}`, { ...options, password: secret });
  await expect(first.subscribeAsync('tieback/#')).resolves.toHaveLength(1);
  await Promise.all([first.endAsync(), second.endAsync()]);
});

test('a repeat changes nothing, and a late reading takes its place in time', async () => {
  for (const ageH of [1, 3, 1, 2]) await server.publish('tieback/v1/cut/order', measured(ageH, 480));
  const rows = await storedRows(server, 'cut', '?anchor=order');
  expect(rows.map(([time]) => time)).toEqual([3, 2, 1].map(hoursAgo));
});

test('bad messages are acknowledged and kept aside, and the stream goes on', async () => {
  const client = await server.connect();
  const bad = [
    ['tieback/v1/cut/bad', '{broken'],
    ['tieback/v1/cut/bad', ''],
    ['tieback/v1/cut/nobody', JSON.stringify(measured(1, 480))],
    ['tieback/v1/cut/bad', JSON.stringify(measured(-48, 480))],
    ['elsewhere', 'hello'],
  ];
  for (const [topic, payload] of [...bad, ...bad]) await client.publishAsync(topic, payload, { qos: 1 });
  await client.publishAsync('tieback/v1/cut/bad', JSON.stringify(measured(1, 480)), { qos: 2 });

  const { refused } = await server.api('GET', '/refused');
  expect(refused.reverse()).toMatchObject(bad.map(([topic, payload]) => ({ topic, payload })));
  expect(refused[2].reason).toContain('nobody');
  expect(refused[3].reason).toContain('future');
  expect(await storedRows(server, 'cut', '?anchor=bad')).toHaveLength(1);
});

test('a packet far over the limit ends only its own connection', async () => {
  const client = await server.connect();
  client.publish('tieback/v1/cut/bad', Buffer.alloc(40 * 2 ** 20, ' '), { qos: 1 }, () => undefined);
  await new Promise<void>((resolve) => client.once('close', () => resolve()));
  await expect(server.publish('tieback/v1/cut/bad', measured(1, 480))).resolves.toBeUndefined();
});
