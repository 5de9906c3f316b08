import { createHash } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import type { RefusedMessage } from '../../gateway/sink.js';

const LISTED_MESSAGES = 200;
const LISTED_PAYLOAD_BYTES = 2000;

/** Messages kept aside. The same message sent again is kept once. */
export class RefusedStore {
  constructor(private readonly db: Database) {}

  add(messages: RefusedMessage[]): void {
    if (messages.length === 0) return;
    const insert = this.db.prepare(
      `INSERT INTO refused (digest, received_ms, site, topic, reason, payload)
       VALUES (@digest, @receivedMs, @site, @topic, @reason, @payload) ON CONFLICT DO NOTHING`,
    );
    this.db.transaction(() => {
      for (const message of messages) {
        const digest = createHash('sha256').update(`${message.topic}\0`).update(message.payload).digest('base64');
        insert.run({ ...message, digest });
      }
    })();
  }

  /** The newest first, each with the start of its payload. */
  latest(site?: string): (RefusedMessage & { id: number })[] {
    return this.db
      .prepare<{ site?: string }, RefusedMessage & { id: number }>(
        `SELECT id, received_ms AS receivedMs, site, topic, reason,
           coalesce(substr(payload, 1, ${LISTED_PAYLOAD_BYTES}), x'') AS payload
         FROM refused ${site === undefined ? '' : 'WHERE site = @site'} ORDER BY id DESC LIMIT ${LISTED_MESSAGES}`,
      )
      .all({ site });
  }

  count(site: string): number {
    return this.db.prepare('SELECT count(*) FROM refused WHERE site = ?').pluck().get(site) as number;
  }
}
