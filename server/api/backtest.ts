import { Router } from 'express';
import { parseHidePercent } from '../analysis/backtest.js';
import { settingsOf } from '../analysis/fit.js';
import { loadRecord } from '../fitting/monitor-anchor.js';
import { findAnchor, findSite, queryValue } from './request.js';
import type { Services } from './services.js';

export function backtestRoutes({ store, pool }: Services): Router {
  // One at a time, so that backtests cannot crowd out the fits that alerts wait for.
  let previous: Promise<unknown> = Promise.resolve();

  return Router().get('/sites/:site/anchors/:anchor/backtest', async (request, response) => {
    const site = findSite(store, request.params.site);
    const anchor = findAnchor(site, request.params.anchor);
    const hidePercent = parseHidePercent(queryValue(request, 'hidePercent'), 'hidePercent');
    const backtest = previous.then(async () => {
      const record = await loadRecord(store.readings, site.id, anchor.id);
      return pool.run('backtestAnchor', { site: settingsOf(site), anchor, ...record, hidePercent });
    });
    previous = Promise.allSettled([backtest]);
    response.json(await backtest);
  });
}
