import { spawnSync } from 'node:child_process';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { CLI, startServer, type TestServer } from '../../support/server.js';

const password = 'gravel and moss';
const north = { site: 'north', role: 'viewer' };
const south = { site: 'south', role: 'engineer' };
let server: TestServer;
beforeAll(async () => {
  server = await startServer();
});
afterAll(() => server.stop());

const cookieOf = (reply: Response) => ({ cookie: reply.headers.getSetCookie()[0].split(';')[0] });
const signIn = (name: string, password: string) => server.request('POST', '/session', { name, password }, {});
const accept = (link: string) =>
  server.request('POST', '/invitations/accept', { invitation: link.split('invitation=')[1], password }, {});
const status = async (...call: Parameters<TestServer['request']>) => (await server.request(...call)).status;

async function join(name: string, grants: object[]) {
  const { id, invitationPath } = await server.api('POST', '/users', { name, grants });
  return { id, headers: cookieOf(await accept(invitationPath)) };
}

test("a site's administrator works only within that site", async () => {
  const { headers } = await join('north admin', [{ site: 'north', role: 'administrator' }]);
  const read = async (method: string, path: string, body?: object) =>
    (await server.request(method, path, body, headers)).json();
  const shared = await join('shared', [north, south]);
  const other = await join('other', [south]);
  const token = await server.api('POST', '/tokens', { name: 'south', grants: [south] });
  expect(await read('GET', '/users')).toMatchObject({
    users: [{ name: 'north admin' }, { name: 'shared', grants: [north], mayReset: false }],
  });
  expect(await read('GET', '/tokens')).toEqual({ tokens: [] });
  for (const grants of [[south], [{ site: null, role: 'viewer' }]]) {
    expect(await status('POST', '/users', { name: 'new', grants }, headers)).toBe(403);
    expect(await status('POST', '/tokens', { name: 'new', grants }, headers)).toBe(403);
    expect(await status('PUT', `/users/${shared.id}`, { grants }, headers)).toBe(403);
  }
  expect(await status('POST', `/users/${shared.id}/invitation`, {}, headers)).toBe(403);
  expect(await status('DELETE', `/users/${other.id}`, undefined, headers)).toBe(404);
  expect(await status('DELETE', `/tokens/${token.id}`, undefined, headers)).toBe(404);
  expect(await status('DELETE', `/users/${shared.id}`, undefined, headers)).toBe(204);
  expect(await (await server.request('GET', '/session', undefined, shared.headers)).json()).toMatchObject({
    grants: [south],
  });

  const pending = await read('POST', '/users', { name: 'promoted', grants: [north] });
  await server.api('PUT', `/users/${pending.id}`, { grants: [north, south] });
  expect((await accept(pending.invitationPath)).status).toBe(400);
});

test('a password change ends the other sessions', async () => {
  const { headers } = await join('Aiko', [north]);
  const phone = cookieOf(await signIn(' ａｉｋｏ ', password));
  const change = (currentPassword: string) =>
    server.request('PUT', '/account/password', { currentPassword, password: 'another long one' }, headers);
  expect((await change('mistyped')).status).toBe(400);
  const renewed = cookieOf(await change(password));
  expect(await status('GET', '/session', undefined, phone)).toBe(401);
  expect(await status('GET', '/session', undefined, renewed)).toBe(200);
  expect((await signIn('Aiko', 'another long one')).status).toBe(200);
});

test('the command line invites and removes', async () => {
  const run = (...words: string[]) =>
    spawnSync(process.execPath, [CLI, 'user', ...words, '--data', server.data], { encoding: 'utf8' }).stdout.trim();
  const headers = cookieOf(await accept(run('invite', 'Ben', '--role', 'crew', '--site', 'north')));
  expect(run('list')).toMatch(/Ben +active +crew of north/);
  run('remove', 'ben');
  expect(await status('GET', '/session', undefined, headers)).toBe(401);
});

test('failed sign-ins are limited by account, known or not, and then by address', async () => {
  await join('known', [north]);
  const answers = async (name: string) => {
    const replies = await Promise.all(Array.from({ length: 11 }, () => signIn(name, 'mistyped')));
    return (await Promise.all(replies.map((reply) => reply.text()))).sort();
  };
  const known = await answers('known');
  expect(known.filter((text) => text.includes('429'))).toHaveLength(1);
  expect(await answers('unknown')).toEqual(known);
  expect((await signIn('known', password)).status).toBe(429);
  for (let count = 0; count < 10; count++) await status('POST', '/session', { token: 'mistyped' }, {});
  expect((await signIn('third', password)).status).toBe(429);
  expect(server.output).not.toContain(password);
});
