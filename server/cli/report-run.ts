import { existsSync } from 'node:fs';
import { analyseSections } from '../analysis/sections/site.js';
import { analyseSite } from '../analysis/site.js';
import { parseTimeMs } from '../api/request.js';
import type { DisplayUnit } from '../force-units.js';
import { InputError } from '../input-error.js';
import { quote } from '../quote.js';
import { campaignTasks } from '../report/campaign-tasks.js';
import { reportDocument } from '../report/document.js';
import { periodOf } from '../report/report.js';
import type { Language } from '../report/words.js';
import type { Series } from '../series.js';
import { openDatabase } from '../store/database.js';
import { fitWithProgress } from './analyze-input.js';
import { withStore, type StoreOptions } from './open-store.js';
import { print } from './terminal.js';

export interface ReportOptions extends StoreOptions {
  data: string;
  site: string;
  from?: string;
  to?: string;
  language: Language;
  unit?: DisplayUnit;
}

export async function printReport(options: ReportOptions): Promise<void> {
  const { data, from, to, language, unit } = options;
  if (!existsSync(data)) throw new InputError(`${data}: no such folder. Check --data.`);
  await withStore(openDatabase(data), options, async (store) => {
    const site = store.sites.get(options.site);
    if (!site) throw new InputError(`${data} has no site ${quote(options.site)}. Check --site and --data.`);
    const when = { nowMs: Date.now(), atMs: [] };
    const fromMs = from === undefined ? undefined : parseTimeMs(from, '--from', site);
    const toMs =
      to === undefined ? undefined : parseTimeMs(to.replace(/^\d{4}-\d\d-\d\d$/, '$&T23:59:59.999'), '--to', site);
    const period = periodOf({ fromMs, toMs }, when.nowMs);

    const series = new Map<string, Series>();
    for (const { id } of site.anchors) series.set(id, await store.readings.series(site.id, id));
    const fits = await fitWithProgress(site, series);
    const analysis = { ...analyseSite(site, fits, when), sections: analyseSections(site, fits, when) };
    const [alerts, tasks] = [store.alerts.list({ site: site.id }), campaignTasks(store.campaigns, site)];
    await print(reportDocument({ site, analysis, alerts, tasks, period, language, unit }));
  });
}
