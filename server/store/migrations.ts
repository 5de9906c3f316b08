/** The schema's version is the number of these that have run. Add to the end; never edit one that was released. */
export const MIGRATIONS: string[] = [
  `
  CREATE TABLE installation (id TEXT NOT NULL) STRICT;
  INSERT INTO installation VALUES (lower(hex(randomblob(7))));

  CREATE TABLE sites (id TEXT PRIMARY KEY, register TEXT NOT NULL) STRICT;

  CREATE TABLE series (
    id INTEGER PRIMARY KEY,
    site TEXT NOT NULL,
    anchor TEXT NOT NULL,
    temperatures INTEGER NOT NULL DEFAULT 0,
    last_temperature_ms INTEGER NOT NULL DEFAULT 0,
    UNIQUE (site, anchor)
  ) STRICT;

  CREATE TABLE readings (
    series INTEGER NOT NULL,
    time_ms INTEGER NOT NULL,
    load_kn REAL NOT NULL,
    temperature_c REAL,
    raw TEXT,
    PRIMARY KEY (series, time_ms)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE refused (
    id INTEGER PRIMARY KEY,
    digest TEXT NOT NULL UNIQUE,
    received_ms INTEGER NOT NULL,
    site TEXT,
    topic TEXT NOT NULL,
    reason TEXT NOT NULL,
    payload BLOB NOT NULL
  ) STRICT;
  CREATE INDEX refused_by_site ON refused (site);

  CREATE TABLE alerts (
    id TEXT PRIMARY KEY,
    site TEXT NOT NULL,
    anchor TEXT NOT NULL,
    kind TEXT NOT NULL,
    state TEXT NOT NULL,
    opened_ms INTEGER NOT NULL,
    since_ms INTEGER NOT NULL,
    evidence_ms INTEGER NOT NULL,
    resolved_ms INTEGER,
    comment TEXT,
    message TEXT NOT NULL
  ) STRICT;
  CREATE INDEX alerts_by_anchor ON alerts (site, anchor, kind);
  CREATE UNIQUE INDEX one_alert_per_problem ON alerts (site, anchor, kind) WHERE state <> 'resolved';

  CREATE TABLE tokens (
    id TEXT PRIMARY KEY,
    hash TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    scope TEXT NOT NULL,
    created_ms INTEGER NOT NULL,
    revoked_ms INTEGER
  ) STRICT;

  CREATE TABLE sessions (hash TEXT PRIMARY KEY, token_hash TEXT NOT NULL, expires_ms INTEGER NOT NULL) STRICT;
  `,
  `
  CREATE TABLE campaigns (
    id TEXT PRIMARY KEY,
    site TEXT NOT NULL,
    name TEXT NOT NULL,
    created_ms INTEGER NOT NULL,
    actions INTEGER NOT NULL,
    plan TEXT NOT NULL
  ) STRICT;

  CREATE TABLE campaign_progress (
    campaign TEXT NOT NULL,
    action INTEGER NOT NULL,
    done_ms INTEGER NOT NULL,
    PRIMARY KEY (campaign, action)
  ) STRICT, WITHOUT ROWID;
  `,
  `
  CREATE TABLE uploads (
    id INTEGER PRIMARY KEY,
    site TEXT NOT NULL,
    name TEXT NOT NULL,
    source TEXT NOT NULL,
    updated_ms INTEGER NOT NULL,
    stored INTEGER NOT NULL DEFAULT 0,
    announced INTEGER NOT NULL DEFAULT 0,
    undone_ms INTEGER
  ) STRICT;
  CREATE INDEX uploads_by_site ON uploads (site, name);
  CREATE INDEX unannounced_imports ON uploads (updated_ms) WHERE source = 'import' AND announced = 0;

  CREATE TABLE upload_times (id INTEGER PRIMARY KEY, upload INTEGER NOT NULL, anchor TEXT NOT NULL, times BLOB NOT NULL) STRICT;
  CREATE INDEX times_by_upload ON upload_times (upload, anchor);

  CREATE TABLE watched_files (path TEXT PRIMARY KEY, bookmark TEXT NOT NULL) STRICT;

  ALTER TABLE refused ADD COLUMN examined INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE refused ADD COLUMN device TEXT;
  ALTER TABLE refused ADD COLUMN unmapped TEXT;
  ALTER TABLE refused ADD COLUMN upload INTEGER;
  CREATE INDEX refused_by_topic ON refused (topic);
  CREATE INDEX refused_by_device ON refused (device) WHERE device IS NOT NULL;

  CREATE TABLE refused_totals (messages INTEGER NOT NULL, bytes INTEGER NOT NULL, dropped INTEGER NOT NULL) STRICT;
  INSERT INTO refused_totals SELECT count(*), coalesce(sum(length(payload)), 0), 0 FROM refused;
  CREATE TRIGGER refused_added AFTER INSERT ON refused BEGIN
    UPDATE refused_totals SET messages = messages + 1, bytes = bytes + length(new.payload);
  END;
  CREATE TRIGGER refused_removed AFTER DELETE ON refused BEGIN
    UPDATE refused_totals SET messages = messages - 1, bytes = bytes - length(old.payload);
    DELETE FROM refused_repeats WHERE message = old.id;
  END;

  CREATE TABLE refused_repeats (message INTEGER, received_ms INTEGER, PRIMARY KEY (message, received_ms)) STRICT, WITHOUT ROWID;
  CREATE TRIGGER repeat_added AFTER INSERT ON refused_repeats BEGIN UPDATE refused_totals SET bytes = bytes + 100; END;
  CREATE TRIGGER repeat_removed AFTER DELETE ON refused_repeats BEGIN UPDATE refused_totals SET bytes = bytes - 100; END;
  `,
];
