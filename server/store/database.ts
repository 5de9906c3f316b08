import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '../input-error.js';
import { MIGRATIONS } from './migrations.js';

export function databasePath(folder: string): string {
  return join(folder, 'tieback.db');
}

function schemaVersion(db: Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

function prepare(db: Database, folder: string): void {
  if (schemaVersion(db) > MIGRATIONS.length) {
    throw new InputError(
      `The data in ${folder} was written by a newer Tieback, and was left untouched. Upgrade Tieback.`,
    );
  }
  db.pragma('journal_mode = WAL');
  // In WAL mode anything less can lose the last commits in a power cut, after they were acknowledged.
  db.pragma('synchronous = FULL');
  db.transaction(() => {
    for (const migration of MIGRATIONS.slice(schemaVersion(db))) db.exec(migration);
    db.pragma(`user_version = ${MIGRATIONS.length}`);
  }).immediate();
}

/** Opens the data folder's database, creating it or bringing its schema up to date. */
export function openDatabase(folder: string): Database {
  let db: Database | undefined;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    db = new Sqlite(databasePath(folder));
    prepare(db, folder);
    return db;
  } catch (error) {
    db?.close();
    const { code = '', message } = error as NodeJS.ErrnoException;
    if (!/^(EACCES|EEXIST|ENOTDIR|EROFS|EPERM|SQLITE_(CANTOPEN|NOTADB|READONLY))/.test(code)) throw error;
    throw new InputError(
      `Cannot keep data in ${folder} (${message}). Give --data a folder that this user can write to.`,
    );
  }
}

/** Tells this data folder from any other. */
export function installationId(db: Database): string {
  return db.prepare('SELECT id FROM installation').pluck().get() as string;
}
