import type { Database } from 'better-sqlite3';
import type { Logger } from 'pino';
import { Store } from '../store/store.js';
import type { Clock } from '../time.js';

export interface StoreOptions {
  influx?: string;
}

export function openStore(
  db: Database,
  clock: Clock,
  _options: StoreOptions,
  _log?: Logger,
): { store: Store; close(): Promise<void> } {
  return { store: new Store(db, clock), close: () => Promise.resolve() };
}
