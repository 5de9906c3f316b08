import { applyPattern, patternOf, type Gap, type SentenceCatalogue } from './pattern.js';

/** No sentence of ours is longer, and the ways to cut a text grow quickly with its length. */
const MAX_LENGTH = 1500;
const MAX_STEPS = 5000;
const NUMBER = /^[-+−]?\d[\d,]*(\.\d+)?(e[-+]?\d+)?$/;
/** Two words in a row. Anything less is a value, such as "A-01", "12.5 mm" or "tendon.areaMm2". */
const PROSE = /\b[A-Za-z]+ [a-z]{2,}\b/;
const SENTENCE_BREAK = /(?<=[.?]) /g;

/** A name may have a full stop ("No. 3") or words ("north cut.csv"). With both, it has run into another sentence. */
function isName(piece: string): boolean {
  return piece !== '' && !(piece.search(SENTENCE_BREAK) >= 0 && PROSE.test(piece));
}

/**
 * The API, the library and the database hold sentences in English, some for years, so a sentence is translated from
 * its English where it is shown. It is translated whole or not at all: the result is null, never half of each.
 */
export function translator(catalogue: SentenceCatalogue): (english: string) => string | null {
  const all = Object.entries(catalogue).map(([english, translation]) => patternOf(english, translation));
  const fixed = new Map(all.filter(({ gaps }) => gaps.length === 0).map((one) => [one.texts[0], one.translation]));
  // The pattern with the most words of its own is the likeliest to be the one that wrote the text.
  const patterns = all
    .filter(({ gaps }) => gaps.length > 0)
    .sort((a, b) => b.texts.join('').length - a.texts.join('').length);

  return (english) => {
    const known = new Map<string, string | null>();

    const fill = (piece: string, { kind }: Gap): string | null => {
      if (kind === 'number') return NUMBER.test(piece) ? piece : null;
      if (kind === 'verbatim') return isName(piece) ? piece : null;
      return translate(piece) ?? (PROSE.test(piece) ? null : piece);
    };

    const byPattern = (text: string): string | null => {
      for (const pattern of patterns) {
        const translated = applyPattern(pattern, text, fill);
        if (translated !== null) return translated;
      }
      return null;
    };

    const bySentence = (text: string): string | null => {
      for (const { index } of text.matchAll(SENTENCE_BREAK)) {
        const first = translate(text.slice(0, index));
        const rest = first === null ? null : translate(text.slice(index + 1));
        if (first !== null && rest !== null) return first + rest;
      }
      return null;
    };

    const translate = (text: string): string | null => {
      if (known.has(text) || known.size > MAX_STEPS) return known.get(text) ?? null;
      known.set(text, null);
      const translated = fixed.get(text) ?? byPattern(text) ?? bySentence(text);
      known.set(text, translated);
      return translated;
    };

    return english.length > MAX_LENGTH ? null : translate(english);
  };
}
