import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import express, { Router, type Express, type RequestHandler } from 'express';
import helmet from 'helmet';
import { alertRoutes } from './alerts.js';
import { anchorRoutes } from './anchors.js';
import { refuseOtherOrigins } from './authenticate.js';
import { authorize, ownAlertsOnly } from './authorize.js';
import { backtestRoutes } from './backtest.js';
import { overviewRoutes } from './overview.js';
import { HttpError, notFound, problemHandler } from './problem.js';
import { readingRoutes } from './readings.js';
import { refusedRoutes } from './refused.js';
import { liftOffRoutes } from './lift-offs.js';
import { retensionRoutes } from './retension.js';
import { campaignRoutes } from './campaigns.js';
import { uploadRoutes } from './uploads.js';
import { registerImportRoutes } from './register-import.js';
import { exportRoutes } from './exports.js';
import { gaugeRoutes } from './gauges.js';
import { channelRoutes } from './channels.js';
import { accountRoutes } from './accounts.js';
import { auditRoutes } from './audit.js';
import { auditRequests } from './audit-requests.js';
import { forwardedRoutes } from './forwarded.js';
import { healthHandler } from './health.js';
import { metricsRoutes } from './metrics.js';
import { sectionRoutes } from './sections.js';
import { reportRoutes } from './report.js';
import { fieldNoteRoutes } from './field-notes.js';
import { faceDrawingRoutes } from './face-drawing.js';
import { geojsonRoutes } from './geojson.js';
import { openapiRoutes } from './openapi.js';
import type { Services } from './services.js';
import { sessionRoutes } from './session.js';
import { siteRoutes } from './sites.js';

const DASHBOARD = fileURLToPath(new URL('../../public', import.meta.url));

const neverCache: RequestHandler = (_request, response, next) => {
  response.set('Cache-Control', 'no-store');
  next();
};

function apiRoutes(services: Services): Router {
  return Router()
    .use(neverCache, refuseOtherOrigins, authorize(services), ownAlertsOnly(), auditRequests(services))
    .use(sessionRoutes(services), readingRoutes(services))
    .use(overviewRoutes(services), siteRoutes(services), anchorRoutes(services), backtestRoutes(services))
    .use(
      alertRoutes(services),
      refusedRoutes(services),
      openapiRoutes(),
      geojsonRoutes(services),
      faceDrawingRoutes(services),
      fieldNoteRoutes(services),
      reportRoutes(services),
      sectionRoutes(services),
      forwardedRoutes(services),
      metricsRoutes(services),
      auditRoutes(services),
      accountRoutes(services),
      channelRoutes(services),
      gaugeRoutes(services),
      exportRoutes(services),
      registerImportRoutes(services),
      uploadRoutes(services),
      campaignRoutes(services),
      retensionRoutes(services),
      liftOffRoutes(services),
    );
}

/** The dashboard routes by path, so any other page is its index. */
function dashboardRoutes(): Router {
  return Router()
    .use(express.static(DASHBOARD))
    .use('/assets', notFound)
    .get('/{*page}', (_request, response) => {
      if (!existsSync(join(DASHBOARD, 'index.html')))
        throw new HttpError(503, 'The dashboard is not built. Run "npm run build".');
      response.sendFile('index.html', { root: DASHBOARD });
    });
}

export function createApp(services: Services): Express {
  const tileOrigins = services.mapTiles ? [new URL(services.mapTiles.urlTemplate).origin] : [];
  // Sites often serve plain HTTP on their own network, which helmet's defaults would break.
  const headers = helmet({
    contentSecurityPolicy: {
      directives: { upgradeInsecureRequests: null, imgSrc: ["'self'", 'data:', ...tileOrigins] },
    },
    strictTransportSecurity: false,
  });
  return express()
    .use(headers)
    .get('/healthz', neverCache, healthHandler(services))
    .use('/api/v1', apiRoutes(services))
    .use('/api', notFound)
    .use(dashboardRoutes(), notFound)
    .use(problemHandler(services.log));
}
