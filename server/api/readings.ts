import { pipeline } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Router } from 'express';
import { READINGS_HEADER, readingLine } from '../../gateway/formats/readings-csv.js';
import { screenUpload } from '../intake/screen-upload.js';
import { takeFile } from '../intake/take-file.js';
import { callerOf } from './authorize.js';
import { findAnchor, findSite, queryRange, queryValue } from './request.js';
import type { Services } from './services.js';
import { uploadedFile } from './uploaded-file.js';

export function readingRoutes(services: Services): Router {
  const { store } = services;
  return Router()
    .post('/sites/:site/readings', async (request, response) => {
      const file = uploadedFile(request, findSite(store, request.params.site));
      response.json(
        await takeFile(services, { ...file, screen: screenUpload(services, callerOf(response)) }, 'upload'),
      );
    })
    .get('/sites/:site/readings.csv', async (request, response) => {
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
    });
}
