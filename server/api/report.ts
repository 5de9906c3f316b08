import { Router } from 'express';
import { InputError } from '../input-error.js';
import { reportDocument } from '../report/document.js';
import { periodOf } from '../report/report.js';
import { currentAnalysis } from './present.js';
import { findSite, queryRange, queryValue } from './request.js';
import type { Services } from './services.js';

export function reportRoutes(services: Services): Router {
  const { store, monitor, clock } = services;
  return Router().get('/sites/:site/report', async (request, response) => {
    const { id } = findSite(store, request.params.site);
    const language = queryValue(request, 'language') ?? 'en';
    if (language !== 'en' && language !== 'ja') throw new InputError('"language" must be en or ja.');
    await monitor.upToDate(monitor.anchorsOf(id).values());
    const site = findSite(store, id);
    const period = periodOf(queryRange(request, site), clock());
    const analysis = { ...currentAnalysis(services, site), sections: await services.sections.analyseAll(site) };
    const alerts = store.alerts.list({ site: id });
    response.type('html').send(reportDocument({ site, analysis, alerts, period, language }));
  });
}
