import { EventEmitter } from 'node:events';
import { statfs } from 'node:fs/promises';
import type { Database } from 'better-sqlite3';

const PROBE_EVERY_MS = 1000;
/** More than a usual commit, so that a last free page does not pass for a recovery. */
const PROBE_BYTES = 2 ** 20;

/** The cause and the cure, if the error says that the disk takes no writes. It names no path: anyone may read it. */
export function diskProblemOf(error: unknown): string | undefined {
  const code = String((error as NodeJS.ErrnoException | null | undefined)?.code);
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT)$/.test(code))
    return `The disk is full (${code}), so what cannot be stored is not acknowledged. Free some space; no restart is needed.`;
  if (/^(SQLITE_IOERR|SQLITE_READONLY|EFBIG$)/.test(code))
    return `The disk is full, over a limit or failing (${code}), so what cannot be stored is not acknowledged. Free some space, or check the disk.`;
  return undefined;
}

/** Knows whether the database can be written. After a fault it tries by itself, as senders may have given up. */
export class DiskWatch extends EventEmitter<{ failed: [problem: string]; recovered: [] }> {
  problem?: string;
  private timer?: NodeJS.Timeout;

  constructor(private readonly db: Database) {
    super();
  }

  /** Returns whether the error was the disk's. */
  note(error: unknown): boolean {
    const problem = diskProblemOf(error);
    if (problem === undefined) return false;
    if (this.problem === undefined) {
      this.problem = problem;
      this.timer = setInterval(() => this.probe(), PROBE_EVERY_MS).unref();
      this.emit('failed', problem);
    }
    return true;
  }

  async freeBytes(): Promise<number> {
    const { bavail, bsize } = await statfs(this.db.name);
    return bavail * bsize;
  }

  close(): void {
    clearInterval(this.timer);
  }

  private probe(): void {
    try {
      this.db.pragma('wal_checkpoint(PASSIVE)');
      this.db.exec(`
        CREATE TABLE IF NOT EXISTS disk_probe AS SELECT zeroblob(${PROBE_BYTES}) AS filler;
        DROP TABLE disk_probe;
      `);
    } catch {
      return;
    }
    this.close();
    this.problem = undefined;
    this.emit('recovered');
  }
}
