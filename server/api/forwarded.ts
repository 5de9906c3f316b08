import { Router } from 'express';
import type { Services } from './services.js';

export function forwardedRoutes(_services: Services): Router {
  return Router();
}
