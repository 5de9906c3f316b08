import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { fitAnchor, settingsOf } from '../analysis/fit.js';
import { parseTimeMs } from '../api/request.js';
import { readingsCsv } from '../export/readings-csv.js';
import { exportRows, type ExportRow } from '../export/readings-rows.js';
import { readingsXlsx } from '../export/readings-xlsx.js';
import { InputError } from '../input-error.js';
import { quote } from '../quote.js';
import { openDatabase } from '../store/database.js';
import type { Store } from '../store/store.js';
import { pathError } from './files.js';
import { withStore, type StoreOptions } from './open-store.js';
import { print } from './terminal.js';

export interface ExportOptions extends StoreOptions {
  data: string;
  site: string;
  anchor?: string;
  from?: string;
  to?: string;
  decimal: 'point' | 'comma';
  xlsx?: string;
}

function rowsOf(store: Store, { data, site: id, anchor: only, from, to }: ExportOptions): AsyncGenerator<ExportRow[]> {
  const site = store.sites.get(id);
  if (!site) throw new InputError(`${data} has no site ${quote(id)}. Check --site and --data.`);
  const anchors = site.anchors.filter((anchor) => anchor.id === (only ?? anchor.id));
  if (only !== undefined && anchors.length === 0)
    throw new InputError(`The site has no anchor ${quote(only)}. Check --anchor.`);
  const fromMs = from === undefined ? -Infinity : parseTimeMs(from, '--from', site);
  const toMs =
    to === undefined ? Infinity : parseTimeMs(to.replace(/^\d{4}-\d\d-\d\d$/, '$&T23:59:59.999'), '--to', site);
  if (fromMs > toMs) throw new InputError('--from is later than --to. Swap them.');
  return exportRows({
    readings: store.readings,
    site,
    anchors,
    range: { fromMs, toMs },
    fitOf: (anchor, record) => fitAnchor({ site: settingsOf(site), anchor, ...record }),
  });
}

export async function exportReadings(options: ExportOptions): Promise<void> {
  const { data, xlsx, decimal } = options;
  if (!existsSync(data)) throw new InputError(`${data}: no such folder. Check --data.`);
  await withStore(openDatabase(data), options, async (store) => {
    const rows = rowsOf(store, options);
    if (xlsx === undefined) for await (const text of readingsCsv(rows, decimal)) await print(text);
    else
      await writeFile(xlsx, await readingsXlsx(rows), { flag: 'wx' }).catch((error: unknown) => {
        throw pathError(error, xlsx);
      });
  });
}
