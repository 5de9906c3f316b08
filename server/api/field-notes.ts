import { Router } from 'express';
import type { Services } from './services.js';

export function fieldNoteRoutes(_services: Services): Router {
  return Router();
}
