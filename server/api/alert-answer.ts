import type { Response } from 'express';
import { z } from 'zod';
import type { Principal } from '../access/principal.js';

/** An empty comment counts as none. */
export const commentSchema = z
  .string()
  .trim()
  .max(2000)
  .transform((text) => text || undefined)
  .optional();

export function actorOf(response: Response): string {
  return (response.locals.principal as Principal).name;
}
