import type { Backtest } from '../analysis/backtest.js';
import { settingsOf, type AnchorFit } from '../analysis/fit.js';
import type { Site } from '../register/site.js';
import { emptySeries, type Series } from '../series.js';
import { FitPool } from './pool.js';

function bestThermometer(all: Series[]): Series | undefined {
  const known = all.map(({ temperatureC }) => temperatureC.reduce((sum, c) => sum + (Number.isNaN(c) ? 0 : 1), 0));
  return all[known.indexOf(Math.max(1, ...known))];
}

/** Backtests every anchor of a site in worker threads, against the `fits` of the whole records. */
export async function backtestSite(
  site: Site,
  readings: ReadonlyMap<string, Series>,
  { fits, hidePercent }: { fits: ReadonlyMap<string, AnchorFit>; hidePercent: number },
  onProgress?: (done: number, total: number) => void,
): Promise<Map<string, Backtest>> {
  const pool = new FitPool();
  const backtests = new Map<string, Backtest>();
  const shared = bestThermometer([...readings.values()]);
  try {
    await pool.each(site.anchors, async (anchor) => {
      const series = readings.get(anchor.id) ?? emptySeries();
      const siteTemperature = series !== shared && series.temperatureC.includes(NaN) ? shared : undefined;
      const job = { site: settingsOf(site), anchor, series, siteTemperature, hidePercent, whole: fits.get(anchor.id) };
      backtests.set(anchor.id, await pool.run('backtestAnchor', job));
      onProgress?.(backtests.size, site.anchors.length);
    });
  } finally {
    await pool.close();
  }
  return backtests;
}
