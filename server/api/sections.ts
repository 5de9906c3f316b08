import { Router } from 'express';
import type { Services } from './services.js';

export function sectionRoutes(_services: Services): Router {
  return Router();
}
