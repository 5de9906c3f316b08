import { Router } from 'express';
import type { Services } from './services.js';

export function channelRoutes(_services: Services): Router {
  return Router();
}
