import { Router } from 'express';
import type { Services } from './services.js';

export function gaugeRoutes(_services: Services): Router {
  return Router();
}
