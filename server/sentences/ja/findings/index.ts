import type { SentenceCatalogue } from '../../pattern.js';

export const findings: SentenceCatalogue = {};
