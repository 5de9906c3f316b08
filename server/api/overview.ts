import { setTimeout as delay } from 'node:timers/promises';
import { Router } from 'express';
import { hasRole } from '../access/principal.js';
import { worstFirst } from '../analysis/result.js';
import type { Site } from '../register/site.js';
import { callerOf } from './authorize.js';
import { alertView, awaitFirstFits, latestReading, siteHeading } from './present.js';
import { recentAnalyses } from './recent-analysis.js';
import type { Services } from './services.js';
import type { AnchorRow, Overview, SiteOverview } from './views.js';

/** After a start or a change to the register, a short wait is better than a section without a figure. */
const SECTION_WAIT_MS = 2000;
const NO_ANCHORS = { status: 'no-data', silent: false, lossPercent: null } as const;

function siteOverview(services: Services, site: Site): SiteOverview {
  const { store, monitor } = services;
  const watched = monitor.anchorsOf(site.id);
  const anchors = recentAnalyses(services, site)
    .sort(worstFirst)
    .map(
      ({
        id,
        status,
        silent,
        designLoadKn,
        limitKn,
        currentKn,
        lossPercent,
        crossing,
        diagnosis,
        advice,
      }): AnchorRow => {
        const figures = { id, status, silent, designLoadKn, limitKn, currentKn, lossPercent, crossing };
        return {
          ...figures,
          cause: diagnosis?.cause ?? null,
          latest: latestReading(watched.get(id)),
          nextAction: advice.at(0) ?? null,
        };
      },
    );
  const counts = { ok: 0, watch: 0, loss: 0, overload: 0, 'no-data': 0 };
  for (const { status } of anchors) counts[status]++;
  const alerts = store.alerts.list({ site: site.id, unresolved: true }).map(alertView);
  const sections = services.sections.latestOf(site).map(({ id, name, kind, fs, targetFs, missesCheck, crossing }) => ({
    id,
    name,
    kind,
    fs,
    targetFs,
    missesCheck,
    likely: crossing?.likely ?? null,
  }));
  return { ...siteHeading(site), counts, anchors, sections, alerts, refused: store.refused.count(site.id) };
}

function isUnsafe({ sections }: SiteOverview): boolean {
  return sections.some(({ fs, targetFs, missesCheck }) => missesCheck || (fs !== null && fs < targetFs));
}

export function overviewRoutes(services: Services): Router {
  const { store, monitor } = services;
  return Router().get('/overview', async (_request, response) => {
    const visible = (): Site[] => store.sites.all().filter(({ id }) => hasRole(callerOf(response), 'viewer', id));
    await awaitFirstFits(
      services,
      visible().flatMap(({ id }) => [...monitor.anchorsOf(id).values()]),
    );
    await Promise.race([
      Promise.all(visible().map((site) => services.sections.firstAnalysed(site))),
      delay(SECTION_WAIT_MS, null, { ref: false }),
    ]);
    const sites = visible()
      .map((site) => siteOverview(services, site))
      .sort(
        (a, b) =>
          Number(isUnsafe(b)) - Number(isUnsafe(a)) ||
          worstFirst(a.anchors.at(0) ?? NO_ANCHORS, b.anchors.at(0) ?? NO_ANCHORS),
      );
    response.json({ sites } satisfies Overview);
  });
}
