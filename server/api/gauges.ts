import { Router } from 'express';
import { gaugeState } from '../../gateway/calibration/gauge-state.js';
import { findAnchor, findSite } from './request.js';
import type { Services } from './services.js';

export function gaugeRoutes({ store }: Services): Router {
  return Router().get('/sites/:site/anchors/:anchor/gauges', async ({ params }, response) => {
    const site = findSite(store, params.site);
    const anchor = findAnchor(site, params.anchor);
    response.json(gaugeState(anchor, await store.readings.latest(site.id, anchor.id)));
  });
}
