import type { SentenceCatalogue } from '../../pattern.js';

/** One set of patterns for each of the words that the source may splice in, given with their Japanese. */
export function variants(
  words: Record<string, string>,
  patternsWith: (english: string, japanese: string) => SentenceCatalogue,
): SentenceCatalogue {
  return Object.fromEntries(
    Object.entries(words).flatMap(([english, japanese]) => Object.entries(patternsWith(english, japanese))),
  );
}

/** The singular and the plural of `countWords`, which are the same in Japanese. */
export function counted(noun: string, patternsWith: (count: string) => SentenceCatalogue): SentenceCatalogue {
  return { ...patternsWith(`{#count} ${noun}`), ...patternsWith(`{#count} ${noun}s`) };
}

/** Anchors by name, all of them or the first few. */
export const ID_LISTS = { '{=ids}': '{ids}', '{=ids} and {#more} more': '{ids}（ほか {more} 本）' };

export const STRUCTURE_CHECKS = { sliding: '滑動', overturning: '転倒', eccentricity: '偏心', bearing: '支持力' };
