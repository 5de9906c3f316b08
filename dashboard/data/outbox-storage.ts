import type { SiteHeading } from '../../server/api/views.js';

/** Something recorded at an anchor. `kind` is the last part of its route, which stores a repeat only once. */
export interface Draft {
  kind: 'lock-offs' | 'lift-offs' | 'notes';
  site: SiteHeading;
  anchor: string;
  body: { at: string | null; loadKn?: number; atLeastKn?: number; text?: string; [field: string]: unknown };
}

export interface Entry extends Draft {
  key: string;
  enteredMs: number;
  author: { id: string; name: string };
  /** The server's last answer, if it gave one. */
  problem?: string;
  /** It is not sent again until someone asks. */
  refused?: boolean;
}

const ENTRIES = 'entries';

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open('tieback-outbox', 1);
    request.onupgradeneeded = () => request.result.createObjectStore(ENTRIES, { keyPath: 'key' });
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error('IndexedDB did not open'));
  });
}

/** Resolves once the change is on disk. Phones close idle connections, so each use opens its own. */
async function transact<Result>(
  mode: IDBTransactionMode,
  work: (entries: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const database = await openDatabase();
  return new Promise<Result>((resolve, reject) => {
    const transaction = database.transaction(ENTRIES, mode, { durability: 'strict' });
    const request = work(transaction.objectStore(ENTRIES));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error ?? new Error('IndexedDB did not commit'));
  }).finally(() => database.close());
}

/** Oldest first. */
export async function storedEntries(): Promise<Entry[]> {
  const all = await transact('readonly', (entries) => entries.getAll() as IDBRequest<Entry[]>);
  return all.sort((a, b) => a.enteredMs - b.enteredMs);
}

export async function storeEntry(entry: Entry): Promise<void> {
  await transact('readwrite', (entries) => entries.put(entry));
}

export async function removeEntry({ key }: Entry): Promise<void> {
  await transact('readwrite', (entries) => entries.delete(key));
}
