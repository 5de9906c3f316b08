import { Router } from 'express';
import { settingsOf } from '../analysis/fit.js';
import { parseLoadKn } from '../analysis/retension-load.js';
import { InputError } from '../input-error.js';
import { awaitFirstFits, currentAnalysis } from './present.js';
import { findAnchor, findSite, parseTimeMs, queryValue } from './request.js';
import type { Services } from './services.js';

export function retensionRoutes(services: Services): Router {
  const { store, monitor, pool, clock } = services;

  return Router().get('/sites/:site/anchors/:anchor/retension', async (request, response) => {
    const { params } = request;
    const watched = monitor.anchorsOf(params.site).get(params.anchor);
    if (watched) await awaitFirstFits(services, [watched]);
    const site = findSite(store, params.site);
    const anchor = findAnchor(site, params.anchor);
    const at = queryValue(request, 'at');
    const [analysis] = currentAnalysis(services, site).anchors.filter(({ id }) => id === anchor.id);
    const result = await pool.run('retensionAnchor', {
      site: { ...settingsOf(site), discs: site.discs },
      anchor,
      fit: monitor.anchorsOf(site.id).get(anchor.id)?.fit,
      analysis,
      nowMs: clock(),
      atMs: at === undefined ? undefined : parseTimeMs(at, 'at', site),
      toKn: parseLoadKn(queryValue(request, 'toKn'), 'toKn'),
    });
    if ('inputFault' in result) throw new InputError(result.inputFault);
    response.json(result);
  });
}
