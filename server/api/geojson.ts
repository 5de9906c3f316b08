import { Router } from 'express';
import { z } from 'zod';

import { worstFirst, type AnchorAnalysis, type Status } from '../analysis/result.js';
import { parseInput } from '../register/parse.js';
import type { Site } from '../register/site.js';
import { isoTime, YEAR_MS } from '../time.js';
import { callerOf } from './authorize.js';
import {
  rowOfState,
  type AnchorOutlook,
  type BriefOutlook,
  type MapSettings,
  type SiteFeature,
  type SiteFeatures,
} from './geojson-views.js';
import { sendLargeJson } from './large-json.js';
import { anchorOutlook } from './outlook.js';
import { analysedSites, isUnsafe } from './overview.js';
import { awaitFirstFits, siteHeading } from './present.js';
import { recentAnalyses } from './recent-analysis.js';
import { findSite, queryValue } from './request.js';
import { forecastTimesMs } from './sections.js';
import type { Services } from './services.js';

const USUAL_YEARS = [1, 2, 3, 5, 10, 15, 20, 30, 50];

export const outlookFormSchema = z.object({ as: z.literal('rows').optional() });

type BriefAnchor = BriefOutlook['anchors'][number];

/** Kept for as long as the analysis is, which is half a minute at most and ends with a new fit. */
const usualOutlooks = new WeakMap<AnchorAnalysis, BriefAnchor>();

function briefly({ current, forecast, ...anchor }: AnchorOutlook): BriefAnchor {
  return { ...anchor, states: [current, ...forecast].map(rowOfState) };
}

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
      const isBrief = parseInput(outlookFormSchema, { as: queryValue(request, 'as') }, 'The query').as === 'rows';
      const anchors = recentAnalyses(services, site).map((analysis, index) => {
        const outlook = (): AnchorOutlook =>
          anchorOutlook(site, site.anchors[index], analysis, watched.get(analysis.id)?.fit?.estimate, timesMs);
        if (!isBrief) return outlook();
        if (askedMs.length > 0) return briefly(outlook());
        const brief = usualOutlooks.get(analysis) ?? briefly(outlook());
        usualOutlooks.set(analysis, brief);
        return brief;
      });
      await sendLargeJson(request, response, {
        site: siteHeading(site),
        now: isoTime(nowMs),
        times: timesMs.map(isoTime),
        anchors,
      });
    });
}
