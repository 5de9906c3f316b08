import { Router } from 'express';
import { z } from 'zod';
import { parseInput } from '../register/parse.js';
import { alertView } from './present.js';
import { HttpError } from './problem.js';
import { findSite, jsonBody, queryValue } from './request.js';
import type { Services } from './services.js';

const acknowledgementSchema = z.strictObject({ comment: z.string().trim().max(2000).optional() });

export function alertRoutes({ store, alerts }: Services): Router {
  return Router()
    .get('/alerts', (request, response) => {
      const site = queryValue(request, 'site');
      // A mistyped site must not look like one with no alerts.
      if (site !== undefined) findSite(store, site);
      response.json({ alerts: store.alerts.list({ site }).map(alertView) });
    })
    .post('/alerts/:id/acknowledge', jsonBody(), ({ params, body }, response) => {
      const alert = store.alerts.get(params.id);
      if (!alert) throw new HttpError(404, `There is no alert "${params.id}". GET /api/v1/alerts lists them.`);
      const { comment } = parseInput(acknowledgementSchema, body ?? {}, 'The acknowledgement');
      response.json(alertView(alerts.acknowledge(alert, comment)));
    });
}
