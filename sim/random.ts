/** Scrambles a seed and a whole number into 32 bits that look unrelated to their neighbours'. */
export function hash(seed: number, index: number): number {
  let bits = Math.imul(seed ^ 0x9e3779b9, 0x85ebca6b) ^ Math.imul(Math.floor(index / 2 ** 32), 0x27d4eb2f);
  bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d) + Math.imul(index, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** Between 0 and 1, and always the same for the same arguments, so that any instant can be asked for in any order. */
export function uniformAt(seed: number, index: number): number {
  return (hash(seed, index) + 0.5) / 2 ** 32;
}

/** Standard normal, by Box and Muller. */
export function normalAt(seed: number, index: number): number {
  return Math.sqrt(-2 * Math.log(uniformAt(seed, 2 * index))) * Math.cos(2 * Math.PI * uniformAt(seed, 2 * index + 1));
}

/** Smooth noise of unit variance that forgets its past over about one unit of `position`. */
export function smoothNoise(seed: number): (position: number) => number {
  let knot = NaN;
  let before = 0;
  let after = 0;
  return (position) => {
    if (Math.floor(position) !== knot) {
      knot = Math.floor(position);
      before = normalAt(seed, knot);
      after = normalAt(seed, knot + 1);
    }
    const part = position - knot;
    const weight = part * part * (3 - 2 * part);
    return ((1 - weight) * before + weight * after) / Math.sqrt((1 - weight) ** 2 + weight ** 2);
  };
}

export interface Random {
  between(low: number, high: number): number;
  normal(): number;
  /** A seed for another part. */
  seed(): number;
}

export function seededRandom(seed: number): Random {
  let drawn = 0;
  const next = (): number => hash(seed, drawn++);
  return {
    between: (low, high) => low + ((high - low) * next()) / 2 ** 32,
    normal: () => normalAt(next(), 0),
    seed: next,
  };
}
