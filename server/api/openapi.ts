import { Router } from 'express';
import type { Services } from './services.js';

export function openapiRoutes(_services: Services): Router {
  return Router();
}
