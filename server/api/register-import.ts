import { Router } from 'express';
import type { Services } from './services.js';

export function registerImportRoutes(_services: Services): Router {
  return Router();
}
