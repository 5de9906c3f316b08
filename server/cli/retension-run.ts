import type { FileChoices } from '../../gateway/formats/format.js';
import { timeReader } from '../../gateway/times.js';
import { retensionOf } from '../analysis/retension.js';
import { parseLoadKn } from '../analysis/retension-load.js';
import { analyseSite } from '../analysis/site.js';
import { fitSite } from '../fitting/fit-site.js';
import { InputError } from '../input-error.js';
import { quote } from '../quote.js';
import { gatherSeries } from '../series-gatherer.js';
import { fileChoicesOf } from './file-choices.js';
import { readReadingsFile, readSiteFile, sourceName } from './files.js';
import { retensionText } from './retension-text.js';
import { print, printJson, progressMeter, Warnings } from './terminal.js';

export interface RetensionOptions extends FileChoices {
  site: string;
  anchor: string;
  at?: string;
  toKn?: string;
  json?: boolean;
  allWarnings?: boolean;
}

export async function retension(path: string, options: RetensionOptions): Promise<void> {
  const toKn = parseLoadKn(options.toKn, '--to-kn');
  const warnings = new Warnings(options.allWarnings);
  const site = await readSiteFile(options.site, warnings);
  const anchor = site.anchors.find(({ id }) => id === options.anchor);
  if (!anchor) throw new InputError(`--anchor: ${options.site} has no anchor ${quote(options.anchor)}. Check its id.`);
  const atMs = options.at === undefined ? undefined : timeReader(site.timeZone ?? 'UTC')(options.at.trim());
  if (typeof atMs === 'string') throw new InputError(`--at: ${atMs}.`);

  const name = sourceName(path);
  const series = await gatherSeries(readReadingsFile(path, site, warnings, fileChoicesOf(options)), (conflict) =>
    warnings.add([`${name}: ${conflict}`]),
  );
  const knownMs = [
    ...Array.from(series.values(), ({ timeMs }) => timeMs[timeMs.length - 1]),
    ...(anchor.liftOffs ?? []).map(({ at }) => Date.parse(at)),
  ];
  if (knownMs.length === 0) throw new InputError(`${name} has a header but no readings. Add one row for each reading.`);
  const nowMs = Math.max(...knownMs);

  // The whole site, as neighbours lend their ground and tell a slope's movement from one anchor's.
  const progress = progressMeter('Fitting');
  const fits = await fitSite(site, series, progress.show).finally(progress.clear);
  const [analysis] = analyseSite(site, fits, { nowMs, atMs: [] }).anchors.filter(({ id }) => id === anchor.id);
  const result = retensionOf({ site, anchor, fit: fits.get(anchor.id), analysis, nowMs, atMs, toKn });
  warnings.print();
  await (options.json ? printJson(result) : print(retensionText(result, site.timeZone)));
}
