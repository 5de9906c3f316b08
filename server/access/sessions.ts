import type { Database } from 'better-sqlite3';
import { DAY_MS, type Clock } from '../time.js';
import { hashSecret, newSecret } from './secret.js';
import type { Scope, Tokens } from './tokens.js';

export const SESSION_MS = 30 * DAY_MS;

/** A browser's stand-in for the token it signed in with. It ends when that token is revoked. */
export class Sessions {
  constructor(
    private readonly db: Database,
    private readonly tokens: Tokens,
    private readonly clock: Clock,
  ) {}

  open(token: string): string {
    const secret = newSecret();
    this.db.prepare('DELETE FROM sessions WHERE expires_ms <= ?').run(this.clock());
    this.db
      .prepare('INSERT INTO sessions VALUES (?, ?, ?)')
      .run(hashSecret(secret), hashSecret(token), this.clock() + SESSION_MS);
    return secret;
  }

  scopeOf(secret: string): Scope | undefined {
    const tokenHash = this.db
      .prepare<[string, number], string>('SELECT token_hash FROM sessions WHERE hash = ? AND expires_ms > ?')
      .pluck()
      .get(hashSecret(secret), this.clock());
    return tokenHash === undefined ? undefined : this.tokens.scopeOfHash(tokenHash);
  }

  close(secret: string): void {
    this.db.prepare('DELETE FROM sessions WHERE hash = ?').run(hashSecret(secret));
  }
}
