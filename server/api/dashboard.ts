import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import compression from 'compression';
import express, { Router } from 'express';
import { HttpError, notFound } from './problem.js';

const DASHBOARD = fileURLToPath(new URL('../../public', import.meta.url));

/** The dashboard routes by path, so any other page is its index. An asset's name changes with its content. */
export function dashboardRoutes(): Router {
  return Router()
    .use(compression())
    .use('/assets', express.static(join(DASHBOARD, 'assets'), { immutable: true, maxAge: '1y' }), notFound)
    .use(express.static(DASHBOARD))
    .get('/{*page}', (_request, response) => {
      if (!existsSync(join(DASHBOARD, 'index.html')))
        throw new HttpError(503, 'The dashboard is not built. Run "npm run build".');
      response.sendFile('index.html', { root: DASHBOARD });
    });
}
