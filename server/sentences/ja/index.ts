import type { SentenceCatalogue } from '../pattern.js';
import { findings } from './findings/index.js';
import { proxy } from './proxy.js';
import { refusals } from './refusals/index.js';

export const japaneseSentences: SentenceCatalogue = { ...findings, ...refusals, ...proxy };
