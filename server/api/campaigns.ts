import { Router } from 'express';
import type { Services } from './services.js';

export function campaignRoutes(_services: Services): Router {
  return Router();
}
