import type { Database } from 'better-sqlite3';

export class UploadStore {
  constructor(private readonly db: Database) {}
}
