import { timeReader } from '../../gateway/times.js';
import { parseHidePercent, type Backtest } from '../analysis/backtest.js';
import { analyseSite } from '../analysis/site.js';
import { backtestSite } from '../fitting/backtest-site.js';
import { fitSite } from '../fitting/fit-site.js';
import { InputError } from '../input-error.js';
import { gatherSeries } from '../series-gatherer.js';
import { analysisText } from './analysis-text.js';
import { readReadingsFile, readSiteFile, sourceName } from './files.js';
import { print, printJson, progressMeter, Warnings } from './terminal.js';

export interface AnalyzeOptions {
  site: string;
  at?: string[];
  /** True when the flag has no value. */
  backtest?: string | true;
  json?: boolean;
  allWarnings?: boolean;
}

export async function analyze(path: string, options: AnalyzeOptions): Promise<void> {
  const { backtest } = options;
  const hidePercent =
    backtest === undefined ? null : parseHidePercent(backtest === true ? undefined : backtest, '--backtest');
  const warnings = new Warnings(options.allWarnings);
  const site = await readSiteFile(options.site, warnings);
  const readTime = timeReader(site.timeZone ?? 'UTC');
  const atMs = (options.at ?? []).map((text) => {
    const timeMs = readTime(text.trim());
    if (typeof timeMs === 'string') throw new InputError(`--at: ${timeMs}.`);
    return timeMs;
  });

  const name = sourceName(path);
  const series = await gatherSeries(readReadingsFile(path, site, warnings), (conflict) =>
    warnings.add([`${name}: ${conflict}`]),
  );
  if (series.size === 0) throw new InputError(`${name} has a header but no readings. Add one row for each reading.`);
  warnings.print();

  const nowMs = Math.max(...Array.from(series.values(), ({ timeMs }) => timeMs[timeMs.length - 1]));
  const progress = progressMeter('Fitting');
  const fits = await fitSite(site, series, progress.show).finally(progress.clear);
  const analysis = analyseSite(site, fits, { nowMs, atMs });
  const testing = progressMeter('Backtesting');
  const backtests =
    hidePercent === null
      ? new Map<string, Backtest>()
      : await backtestSite(site, series, { fits, hidePercent }, testing.show).finally(testing.clear);
  if (!options.json) return print(analysisText(site, analysis, atMs, backtests));
  const anchors = analysis.anchors.map((anchor) => ({ ...anchor, backtest: backtests.get(anchor.id) }));
  await printJson({ ...analysis, anchors });
}
