import { Router } from 'express';
import type { Services } from './services.js';

export function uploadRoutes(_services: Services): Router {
  return Router();
}
