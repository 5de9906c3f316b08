import type { SentenceCatalogue } from '../../pattern.js';
import { variants } from '../findings/variants.js';

/*
 * A bare "{a}; {b}" would let a gap take in the next fault, so each sentence is given its own joint instead.
 * In such sentences a quoted value is a plain gap, which refuses prose, where `{=value}` would swallow it. A gap
 * that opens the English must open the Japanese too: it may hold all that came before, already translated.
 */

/** "FIELD FAULT" as the last of `parseInput`'s list, and as an earlier one. */
export function listedFaults(faults: SentenceCatalogue): SentenceCatalogue {
  return variants(faults, (english, japanese) => ({
    [`${english}.`]: `${japanese}。`,
    [`${english}; {rest}`]: `${japanese}。{rest}`,
  }));
}

/** The same, for faults written without their field. */
export function fieldFaults(faults: SentenceCatalogue): SentenceCatalogue {
  return listedFaults(variants(faults, (english, japanese) => ({ [`{field} ${english}`]: `{field} ${japanese}` })));
}

/** Reasons for keeping a message aside, which are stored one to a line. */
export function reasonLines(reasons: SentenceCatalogue): SentenceCatalogue {
  return variants(reasons, (english, japanese) => ({
    [english]: japanese,
    [`${english}\n{rest}`]: `${japanese}\n{rest}`,
  }));
}
