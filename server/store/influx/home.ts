import type { Database } from 'better-sqlite3';
import type { Connection } from './connection.js';

export interface Home {
  address: string;
  database: string;
  record: string;
}

/** Where the folder's readings are, unless they are in the folder itself. */
export function influxHome(db: Database): Home | undefined {
  return db.prepare<[], Home>('SELECT * FROM influx_home').get();
}

/** Makes InfluxDB the home of the folder's readings, and queues those that it has. */
export function adoptInflux(db: Database, { address, database }: Connection): Home {
  return db
    .transaction(() => {
      if (!influxHome(db)) {
        db.prepare('INSERT INTO influx_home VALUES (?, ?, lower(hex(randomblob(6))))').run(address, database);
        db.exec('INSERT INTO influx_outbox (series, time_ms, unchecked) SELECT series, time_ms, 0 FROM readings');
      }
      return db.prepare<[], Home>('SELECT * FROM influx_home').all()[0];
    })
    .immediate();
}

/** Only once the local table has every reading. */
export function leaveInflux(db: Database): void {
  db.transaction(() => db.exec('DELETE FROM influx_home; DELETE FROM influx_outbox; DELETE FROM evicted')).immediate();
}
