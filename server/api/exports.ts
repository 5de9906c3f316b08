import { Router } from 'express';
import type { Services } from './services.js';

export function exportRoutes(_services: Services): Router {
  return Router();
}
