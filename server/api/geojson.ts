import { Router } from 'express';

import { worstFirst, type AnchorAnalysis, type Status } from '../analysis/result.js';
import type { Site } from '../register/site.js';
import { isoTime, YEAR_MS } from '../time.js';
import { callerOf } from './authorize.js';
import type { MapSettings, SiteFeature, SiteFeatures, SiteOutlook } from './geojson-views.js';
import { anchorOutlook } from './outlook.js';
import { analysedSites, isUnsafe } from './overview.js';
import { awaitFirstFits, siteHeading } from './present.js';
import { recentAnalyses } from './recent-analysis.js';
import { findSite } from './request.js';
import { forecastTimesMs } from './sections.js';
import type { Services } from './services.js';

const USUAL_YEARS = [1, 2, 3, 5, 10, 15, 20, 30, 50];

/** A silent sensor cannot vouch for its anchor. */
const vouched = ({ status, silent }: AnchorAnalysis): Status => (silent && status === 'ok' ? 'no-data' : status);

function siteFeature(services: Services, site: Site): SiteFeature {
  const { location } = site;
  const statuses = recentAnalyses(services, site).sort(worstFirst).map(vouched);
  return {
    type: 'Feature',
    id: site.id,
    geometry: location ? { type: 'Point', coordinates: [location.longitudeDeg, location.latitudeDeg] } : null,
    properties: {
      ...siteHeading(site),
      status: statuses.at(0) ?? 'no-data',
      anchors: statuses.length,
      needAttention: statuses.filter((status) => status !== 'ok').length,
      unresolvedAlerts: services.store.alerts.list({ site: site.id, unresolved: true }).length,
      unsafeSections: services.sections.latestOf(site).filter(isUnsafe).length,
    },
  };
}

export function geojsonRoutes(services: Services): Router {
  const { store, monitor, clock } = services;
  return Router()
    .get('/map', (_request, response) => {
      response.json({ tiles: services.mapTiles ?? null } satisfies MapSettings);
    })
    .get('/sites.geojson', async (_request, response) => {
      const sites = await analysedSites(services, callerOf(response));
      const features = sites.map((site) => siteFeature(services, site));
      response.type('application/geo+json').json({ type: 'FeatureCollection', features } satisfies SiteFeatures);
    })
    .get('/sites/:site/outlook', async (request, response) => {
      await awaitFirstFits(services, monitor.anchorsOf(request.params.site).values());
      const site = findSite(store, request.params.site);
      const nowMs = clock();
      const askedMs = forecastTimesMs(request, site);
      const timesMs = askedMs.length > 0 ? askedMs : USUAL_YEARS.map((years) => nowMs + years * YEAR_MS);
      const watched = monitor.anchorsOf(site.id);
      const anchors = recentAnalyses(services, site).map((analysis, index) =>
        anchorOutlook(site, site.anchors[index], analysis, watched.get(analysis.id)?.fit?.estimate, timesMs),
      );
      response.json({
        site: siteHeading(site),
        now: isoTime(nowMs),
        times: timesMs.map(isoTime),
        anchors,
      } satisfies SiteOutlook);
    });
}
