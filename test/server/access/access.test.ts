import { expect, test } from 'vitest';
import { SESSION_MS, Sessions } from '../../../server/access/sessions.js';
import { Tokens } from '../../../server/access/tokens.js';
import { temporaryDatabase } from '../../support/site.js';

function signedIn() {
  const { db } = temporaryDatabase();
  const time = { nowMs: 0 };
  const tokens = new Tokens(db, () => time.nowMs);
  const sessions = new Sessions(db, tokens, () => time.nowMs);
  const { secret } = tokens.create('engineer', 'admin');
  return { db, time, tokens, sessions, secret, session: sessions.open(secret) };
}

test('no secret is stored', () => {
  const { db, secret, session } = signedIn();
  const bytes = db.serialize();
  expect(['engineer', secret, session].map((text) => bytes.includes(text))).toEqual([true, false, false]);
});

test('revoking a token ends its sessions', () => {
  const { tokens, sessions, secret, session } = signedIn();
  expect(sessions.scopeOf(session)).toBe('admin');
  tokens.revoke('engineer');
  expect([tokens.scopeOf(secret), sessions.scopeOf(session)]).toEqual([undefined, undefined]);
});

test('a session expires', () => {
  const { time, sessions, session } = signedIn();
  time.nowMs = SESSION_MS;
  expect(sessions.scopeOf(session)).toBeUndefined();
});

test('a short TIEBACK_ADMIN_TOKEN is refused, and an empty one opens nothing', () => {
  const { db } = temporaryDatabase();
  expect(() => new Tokens(db, Date.now, 'admin')).toThrow('at least 16');
  expect(new Tokens(db, Date.now, '').scopeOf('')).toBeUndefined();
});
