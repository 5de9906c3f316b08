/** What may fill a gap: `{#count}` a number, `{=file}` anything, left as it is, and `{reason}` a value or a phrase. */
export interface Gap {
  name: string;
  kind: 'number' | 'verbatim' | 'phrase';
}

/** An English sentence with gaps. `texts` has one more item than `gaps`. */
export interface Pattern {
  texts: string[];
  gaps: Gap[];
  translation: string;
}

/** English patterns, as the source writes them, and their translations. A translation names a gap without its mark. */
export type SentenceCatalogue = Record<string, string>;

const GAP = /\{([#=]?)(\w+)\}/g;
const KINDS: Record<string, Gap['kind']> = { '#': 'number', '=': 'verbatim', '': 'phrase' };

export function patternOf(english: string, translation: string): Pattern {
  const gaps = Array.from(english.matchAll(GAP), ([, mark, name]) => ({ name, kind: KINDS[mark] }));
  return { texts: english.split(/\{[#=]?\w+\}/), gaps, translation };
}

/** The translation with its gaps filled, for the first way to cut `text` whose every piece `fill` accepts. */
export function applyPattern(
  { texts, gaps, translation }: Pattern,
  text: string,
  fill: (piece: string, gap: Gap) => string | null,
): string | null {
  const [opening, ending] = [texts[0], texts[gaps.length]];
  if (!text.startsWith(opening) || !text.endsWith(ending) || !texts.every((part) => text.includes(part))) return null;
  const endAt = text.length - ending.length;
  const filled = new Map<string, string>();
  const deadEnds = new Set<string>();

  const cut = (index: number, from: number): boolean => {
    if (from > endAt || deadEnds.has(`${index} ${from}`)) return false;
    const [gap, next, isLast] = [gaps[index], texts[index + 1], index === gaps.length - 1];
    for (let to = isLast ? endAt : from; to <= endAt; to++) {
      if (!text.startsWith(next, to) || !(isLast || cut(index + 1, to + next.length))) continue;
      const piece = fill(text.slice(from, to), gap);
      if (piece === null) continue;
      filled.set(gap.name, piece);
      return true;
    }
    deadEnds.add(`${index} ${from}`);
    return false;
  };

  return cut(0, opening.length)
    ? translation.replace(GAP, (whole, _, name: string) => filled.get(name) ?? whole)
    : null;
}
