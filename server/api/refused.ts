import { Router } from 'express';
import { isoTime } from '../time.js';
import { queryValue } from './request.js';
import type { Services } from './services.js';
import type { RefusedView } from './views.js';

export function refusedRoutes({ store }: Services): Router {
  return Router().get('/refused', (request, response) => {
    const refused = store.refused
      .latest(queryValue(request, 'site'))
      .map(({ receivedMs, payload, ...rest }): RefusedView => ({
        ...rest,
        receivedAt: isoTime(receivedMs),
        payload: payload.toString(),
      }));
    response.json({ refused });
  });
}
