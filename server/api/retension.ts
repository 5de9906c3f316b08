import { Router } from 'express';
import type { Services } from './services.js';

export function retensionRoutes(_services: Services): Router {
  return Router();
}
