import type { Database } from 'better-sqlite3';
import type { Reading } from '../../gateway/reading.js';
import { emptySeries, type Series } from '../series.js';
import { DAY_MS } from '../time.js';
import type { Added, Conflict, ReadingStore, TimeRange } from './reading-store.js';

const PAGE_ROWS = 5000;
const ALL_ROWS = -1;
const ALL_TIME = { fromMs: Number.MIN_SAFE_INTEGER, toMs: Number.MAX_SAFE_INTEGER };

type Row = [timeMs: number, loadKn: number, temperatureC: number | null];

function isRepeat({ reading, stored }: Conflict): boolean {
  return reading.loadKn === stored.loadKn && (reading.temperatureC ?? stored.temperatureC) === stored.temperatureC;
}

function toSeries(rows: Row[]): Series {
  const series = emptySeries(rows.length);
  rows.forEach((row, index) => {
    series.timeMs[index] = row[0];
    series.loadKn[index] = row[1];
    series.temperatureC[index] = row[2] ?? NaN;
  });
  return series;
}

function byAnchor(readings: Reading[]): Iterable<Reading[]> {
  const groups = new Map<string, Reading[]>();
  for (const reading of readings) {
    const key = `${reading.site}/${reading.anchor}`;
    if (!groups.get(key)?.push(reading)) groups.set(key, [reading]);
  }
  return groups.values();
}

export function sqliteReadings(db: Database): ReadingStore {
  const findSeries = db
    .prepare<[string, string], number>('SELECT id FROM series WHERE site = ? AND anchor = ?')
    .pluck();
  const addSeries = db.prepare('INSERT INTO series (site, anchor) VALUES (?, ?)');
  const anchorsOf = db.prepare<[string], string>('SELECT anchor FROM series WHERE site = ? ORDER BY anchor').pluck();
  const countTemperatures = db.prepare(
    'UPDATE series SET temperatures = temperatures + ?, last_temperature_ms = max(last_temperature_ms, ?) WHERE id = ?',
  );
  const thermometer = db
    .prepare<{ site: string }, string>(
      `SELECT anchor FROM series WHERE site = @site AND temperatures > 0
       ORDER BY last_temperature_ms >= (SELECT max(last_temperature_ms) FROM series WHERE site = @site) - ${DAY_MS} DESC,
         temperatures DESC, anchor`,
    )
    .pluck();
  const insert = db.prepare('INSERT INTO readings VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING');
  const select = db
    .prepare<[number, number, number, number], Row>(
      `SELECT time_ms, load_kn, temperature_c FROM readings
       WHERE series = ? AND time_ms BETWEEN ? AND ? ORDER BY time_ms LIMIT ?`,
    )
    .raw();

  function rows(site: string, anchor: string, { fromMs, toMs }: TimeRange, limit: number): Row[] {
    const id = findSeries.get(site, anchor);
    return id === undefined ? [] : select.all(id, fromMs ?? ALL_TIME.fromMs, toMs ?? ALL_TIME.toMs, limit);
  }

  function addToAnchor(readings: Reading[], outcome: Added): void {
    const [{ site, anchor }] = readings;
    const id = findSeries.get(site, anchor) ?? Number(addSeries.run(site, anchor).lastInsertRowid);
    let temperatures = 0;
    let lastTemperatureMs = 0;
    for (const reading of readings) {
      const timeMs = Math.round(reading.timeMs);
      const raw = reading.raw ? JSON.stringify(reading.raw) : null;
      if (insert.run(id, timeMs, reading.loadKn, reading.temperatureC, raw).changes === 0) {
        const [[, loadKn, temperatureC]] = select.all(id, timeMs, timeMs, 1);
        const conflict = { reading, stored: { loadKn, temperatureC } };
        if (isRepeat(conflict)) outcome.repeated++;
        else outcome.conflicts.push(conflict);
        continue;
      }
      outcome.added.push(reading);
      if (reading.temperatureC === null) continue;
      temperatures++;
      lastTemperatureMs = Math.max(lastTemperatureMs, timeMs);
    }
    if (temperatures > 0) countTemperatures.run(temperatures, lastTemperatureMs, id);
  }

  const add = db.transaction((readings: Reading[]): Added => {
    const outcome: Added = { added: [], repeated: 0, conflicts: [] };
    for (const group of byAnchor(readings)) addToAnchor(group, outcome);
    return outcome;
  });

  return {
    add: (readings) => new Promise((resolve) => resolve(add.immediate(readings))),
    series: (site, anchor, range = {}) =>
      new Promise((resolve) => resolve(toSeries(rows(site, anchor, range, ALL_ROWS)))),
    bestThermometer: (site) => new Promise((resolve) => resolve(thermometer.get({ site }))),
    // A query per page, because an open cursor would block writes for as long as a slow download lasts.
    *pages(site, filter) {
      for (const anchor of filter.anchor === undefined ? anchorsOf.all(site) : [filter.anchor]) {
        let page = rows(site, anchor, filter, PAGE_ROWS);
        while (page.length > 0) {
          yield page.map(([timeMs, loadKn, temperatureC]) => ({ site, anchor, timeMs, loadKn, temperatureC }));
          page = rows(site, anchor, { ...filter, fromMs: page[page.length - 1][0] + 1 }, PAGE_ROWS);
        }
      }
    },
  };
}
