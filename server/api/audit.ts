import { Router } from 'express';
import type { Services } from './services.js';

export function auditRoutes(_services: Services): Router {
  return Router();
}
