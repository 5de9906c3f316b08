import type { SentenceCatalogue } from '../../pattern.js';

export const refusals: SentenceCatalogue = {};
