import { Router } from 'express';
import type { Services } from './services.js';

export function liftOffRoutes(_services: Services): Router {
  return Router();
}
