import type { Response } from 'express';
import { z } from 'zod';
import { callerOf } from './authorize.js';

/** An empty comment counts as none. */
export const commentSchema = z
  .string()
  .trim()
  .max(2000)
  .transform((text) => text || undefined)
  .optional();

export function actorOf(response: Response): string {
  return callerOf(response).name;
}
