import type { Check } from './check.js';
import { anchor } from './kinds/anchor.js';
import { castIn } from './kinds/cast-in.js';
import { partialFactors } from './kinds/partial-factors.js';
import { slope } from './kinds/slope.js';
import { structure } from './kinds/structure.js';

export type Kind = 'slope' | 'structure' | 'anchor' | 'cast-in' | 'partial-factors';

export const CHECKS: Record<Kind, Check> = {
  slope,
  structure,
  anchor,
  'cast-in': castIn,
  'partial-factors': partialFactors,
};
