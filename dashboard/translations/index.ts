import { english } from './en/index.js';

/** The shape that another language must fill. */
export type Catalogue = typeof english;

/** Modules read this as they load, so `loadLanguage` must finish before they are imported. */
export let t: Catalogue = english;

export async function loadLanguage(language: 'en' | 'ja'): Promise<void> {
  t = language === 'ja' ? (await import('./ja/index.js')).japanese : english;
  document.documentElement.lang = language;
}
