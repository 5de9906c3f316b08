import { Router } from 'express';
import type { Services } from './services.js';

export function reportRoutes(_services: Services): Router {
  return Router();
}
