import type { Database, Statement } from 'better-sqlite3';

export interface Alert {
  id: string;
  site: string;
  anchor: string;
  kind: 'tension-loss';
  state: 'open' | 'acknowledged' | 'resolved';
  openedMs: number;
  /** The time of the first reading that showed the problem. */
  sinceMs: number;
  /** The time of the reading that opened or resolved it. Only later readings can change that. */
  evidenceMs: number;
  resolvedMs: number | null;
  comment: string | null;
  message: string;
}

export interface AlertFilter {
  site?: string;
  anchor?: string;
  unresolved?: boolean;
}

const SELECT = `SELECT id, site, anchor, kind, state, opened_ms AS openedMs, since_ms AS sinceMs,
  evidence_ms AS evidenceMs, resolved_ms AS resolvedMs, comment, message FROM alerts`;

export class AlertStore {
  private readonly selectLatest: Statement<[string, string, string], Alert>;

  constructor(private readonly db: Database) {
    this.selectLatest = db.prepare(`${SELECT} WHERE site = ? AND anchor = ? AND kind = ? ORDER BY rowid DESC LIMIT 1`);
  }

  get(id: string): Alert | undefined {
    return this.db.prepare<[string], Alert>(`${SELECT} WHERE id = ?`).get(id);
  }

  latest(site: string, anchor: string, kind: Alert['kind']): Alert | undefined {
    return this.selectLatest.get(site, anchor, kind);
  }

  /** Newest first. */
  list({ site, anchor, unresolved }: AlertFilter): Alert[] {
    const conditions = ['TRUE'];
    if (site !== undefined) conditions.push('site = @site');
    if (anchor !== undefined) conditions.push('anchor = @anchor');
    if (unresolved) conditions.push("state <> 'resolved'");
    return this.db
      .prepare<AlertFilter, Alert>(`${SELECT} WHERE ${conditions.join(' AND ')} ORDER BY rowid DESC`)
      .all({ site, anchor });
  }

  save(alert: Alert): void {
    this.db
      .prepare(
        `INSERT INTO alerts
         VALUES (@id, @site, @anchor, @kind, @state, @openedMs, @sinceMs, @evidenceMs, @resolvedMs, @comment, @message)
         ON CONFLICT (id) DO UPDATE
         SET state = @state, evidence_ms = @evidenceMs, resolved_ms = @resolvedMs, comment = @comment`,
      )
      .run(alert);
  }
}
