import { Router } from 'express';
import type { Services } from './services.js';

export function geojsonRoutes(_services: Services): Router {
  return Router();
}
