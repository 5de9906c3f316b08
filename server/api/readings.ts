import { pipeline } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Router } from 'express';
import { READINGS_HEADER, readingLine } from '../../gateway/formats/readings-csv.js';
import { takeFile } from '../intake/take-file.js';
import { requireScope } from './authenticate.js';
import { findAnchor, findSite, queryRange, queryValue } from './request.js';
import type { Services } from './services.js';
import { uploadedFile } from './uploaded-file.js';

export function readingRoutes(services: Services): Router {
  const { store } = services;
  return Router()
    .post<'/sites/:site/readings'>(
      '/sites/:site/readings',
      requireScope(services, 'admin', 'device'),
      async (request, response) => {
        response.json(await takeFile(services, uploadedFile(request, findSite(store, request.params.site)), 'upload'));
      },
    )
    .get<'/sites/:site/readings.csv'>(
      '/sites/:site/readings.csv',
      requireScope(services, 'admin'),
      async (request, response) => {
        const site = findSite(store, request.params.site);
        const anchor = queryValue(request, 'anchor');
        if (anchor !== undefined) findAnchor(site, anchor);
        const pages = store.readings.pages(site.id, { anchor, ...queryRange(request, site) });
        response.attachment(`${anchor ?? site.id}-readings.csv`);
        await pipeline(async function* () {
          yield READINGS_HEADER;
          for await (const page of pages) {
            yield page.map((reading) => readingLine(reading)).join('');
            await nextTurn();
          }
        }, response);
      },
    );
}
