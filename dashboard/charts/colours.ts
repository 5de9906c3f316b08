import { Store } from '../data/store.js';
import type { Colour } from './spec.js';

const darkQuery = matchMedia('(prefers-color-scheme: dark)');

/** A canvas does not follow CSS, so charts are redrawn when this changes. */
export const darkMode = new Store(darkQuery.matches);
darkQuery.addEventListener('change', () => darkMode.set(darkQuery.matches));

export function resolveColour(colour: Colour): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${colour}`);
}
