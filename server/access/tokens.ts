import { randomBytes } from 'node:crypto';
import type { Database, Statement } from 'better-sqlite3';
import { InputError } from '../input-error.js';
import type { Clock } from '../time.js';
import { hashSecret, newSecret } from './secret.js';

const MIN_ADMIN_TOKEN_LENGTH = 16;

/** A device may only send readings. */
export type Scope = 'device' | 'admin';

export interface Token {
  id: string;
  name: string;
  scope: Scope;
  createdMs: number;
}

/** Only hashes are stored. Each use asks the database, so that another process can create and revoke tokens. */
export class Tokens {
  private readonly adminHash?: string;
  private readonly selectScope: Statement<[string], { scope: Scope }>;

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    adminToken?: string,
  ) {
    if (adminToken && adminToken.length < MIN_ADMIN_TOKEN_LENGTH) {
      throw new InputError(
        `TIEBACK_ADMIN_TOKEN is too short to be safe. Use at least ${MIN_ADMIN_TOKEN_LENGTH} characters.`,
      );
    }
    this.adminHash = adminToken ? hashSecret(adminToken) : undefined;
    this.selectScope = db.prepare('SELECT scope FROM tokens WHERE hash = ? AND revoked_ms IS NULL');
  }

  /** The secret cannot be read again. */
  create(name: string, scope: Scope): Token & { secret: string } {
    if (!/^\P{Cc}{1,100}$/u.test(name.trim()))
      throw new InputError('A token needs a name of 1 to 100 characters, on one line.');
    const token = { id: randomBytes(4).toString('hex'), name: name.trim(), scope, createdMs: this.clock() };
    const secret = `tb_${newSecret()}`;
    this.db
      .prepare('INSERT INTO tokens VALUES (@id, @hash, @name, @scope, @createdMs, NULL)')
      .run({ ...token, hash: hashSecret(secret) });
    return { ...token, secret };
  }

  list(): Token[] {
    return this.db
      .prepare<[], Token>(
        'SELECT id, name, scope, created_ms AS createdMs FROM tokens WHERE revoked_ms IS NULL ORDER BY rowid',
      )
      .all();
  }

  revoke(idOrName: string): Token {
    const matches = this.list().filter(({ id, name }) => id === idOrName || name === idOrName);
    if (matches.length !== 1) {
      const cause = matches.length === 0 ? 'No token has the id or name' : 'Several tokens have the name';
      throw new InputError(`${cause} "${idOrName}". Give an id from "tieback token list".`);
    }
    this.db.prepare('UPDATE tokens SET revoked_ms = ? WHERE id = ?').run(this.clock(), matches[0].id);
    return matches[0];
  }

  scopeOf(secret: string): Scope | undefined {
    return this.scopeOfHash(hashSecret(secret));
  }

  scopeOfHash(hash: string): Scope | undefined {
    return hash === this.adminHash ? 'admin' : this.selectScope.get(hash)?.scope;
  }
}
