import Sqlite from 'better-sqlite3';
import { databasePath } from '../../../server/store/database.js';
import { buildNetwork, type Logger } from './network.js';
import { scratchFolder, startTieback, until, untilFitted, type Measured, type Tieback } from './processes.js';
import { connectPublisher } from './publisher.js';

const IN_FLIGHT = 1000;
const WARM_UP_READINGS = 10_000;
const READINGS = 40_000;

export interface Throughput {
  perS: number;
  /** Of the measured process, in all its threads. */
  cpuMicroseconds: number;
}

/** One reading a message. `taken` counts those that have arrived, and the clock runs until it has them all. */
export async function measureThroughput(
  subject: Measured,
  port: number,
  loggers: Logger[],
  taken?: () => Promise<number>,
): Promise<Throughput> {
  const publisher = await connectPublisher(port, loggers);
  let sent = 0;
  async function sendUpTo(total: number): Promise<void> {
    const lanes = Array.from({ length: IN_FLIGHT }, async () => {
      while (sent < total) {
        sent++;
        await publisher.send();
      }
    });
    await Promise.all(lanes);
    if (taken) await until(`${total} readings`, async () => (await taken()) === total);
  }
  await sendUpTo(WARM_UP_READINGS);
  const [before, startMs] = [await subject.usage(), performance.now()];
  await sendUpTo(WARM_UP_READINGS + READINGS);
  const perS = (1000 * READINGS) / (performance.now() - startMs);
  const cpuS = (await subject.usage()).cpuS - before.cpuS;
  await publisher.close();
  return { perS, cpuMicroseconds: (1e6 * cpuS) / READINGS };
}

/** A server whose anchors all have a fit, so that each new reading is checked for alerts. */
export async function startFitted(
  anchors: number,
  days: number,
  ...flags: string[]
): Promise<{ server: Tieback; loggers: Logger[]; stored: () => Promise<number> }> {
  const data = scratchFolder();
  const loggers = await buildNetwork(data, anchors, days);
  const server = await startTieback(data, ...flags);
  await untilFitted(server, anchors);
  const count = new Sqlite(databasePath(data), { readonly: true })
    .prepare<[number], number>('SELECT count(*) FROM series CROSS JOIN readings ON series = id AND time_ms >= ?')
    .pluck();
  const fromMs = Date.now();
  return { server, loggers, stored: () => Promise.resolve(count.get(fromMs) ?? 0) };
}
