import { pipeline } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Router, type Request } from 'express';
import { decodeFile } from '../../gateway/decode-file.js';
import { READINGS_HEADER, readingLine } from '../../gateway/formats/readings-csv.js';
import { InputError } from '../input-error.js';
import type { Site } from '../register/site.js';
import { describeConflict } from '../store/store.js';
import { requireScope } from './authenticate.js';
import { HttpError } from './problem.js';
import { findAnchor, findSite, queryRange, queryValue } from './request.js';
import type { Services } from './services.js';
import type { UploadResult } from './views.js';

const LISTED_PROBLEMS = 100;

async function upload({ store, clock }: Services, site: Site, request: Request): Promise<UploadResult> {
  if (request.is('multipart') || (request.headers['content-encoding'] ?? 'identity') !== 'identity') {
    throw new HttpError(415, 'Send the file itself as the body, uncompressed: with curl, --data-binary @FILE.');
  }
  const result: UploadResult = { stored: 0, repeated: 0, conflicting: 0, problemCount: 0, problems: [] };
  // Left open on an error, or the client would get a broken connection instead of the reason.
  const body = request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>;
  try {
    for await (const { readings, problems } of decodeFile(body, { name: 'upload', site, nowMs: clock() })) {
      const { added, repeated, conflicts } = await store.commit({ readings, refused: [] });
      result.stored += added.length;
      result.repeated += repeated;
      result.conflicting += conflicts.length;
      result.problemCount += problems.length + conflicts.length;
      const described = conflicts.slice(0, LISTED_PROBLEMS).map(describeConflict);
      result.problems = [...result.problems, ...problems, ...described].slice(0, LISTED_PROBLEMS);
    }
  } catch (error) {
    if (!(error instanceof InputError) || result.stored === 0) throw error;
    throw new InputError(
      `${error.message} ${result.stored} earlier readings were stored; sending them again is harmless.`,
    );
  }
  return result;
}

export function readingRoutes(services: Services): Router {
  const { store } = services;
  return Router()
    .post<'/sites/:site/readings'>(
      '/sites/:site/readings',
      requireScope(services, 'admin', 'device'),
      async (request, response) => {
        response.json(await upload(services, findSite(store, request.params.site), request));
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
