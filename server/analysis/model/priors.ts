import { logPrior, type LogPrior } from './laplace.js';
import { TAU_H, UNITS_PER_DECADE } from './spectrum.js';

/** One idea of what ground is like, and how much it is believed before the readings are seen. */
export interface GroundKind {
  name: string;
  weight: number;
  prior: LogPrior;
}

/** Deviations are of the natural log of the spectrum. */
interface Shape {
  /** Against decades of τ from 1,000 h. */
  mean: (decades: number) => number;
  levelSd?: number;
  /** Per decade. */
  slopeSd: number;
  /** Of a random walk, over one decade. */
  walkSd: number;
}

/** About 2 % of the load per decade of time. */
const USUAL_LEVEL = Math.log(0.02 / UNITS_PER_DECADE);
const DECADES = TAU_H.map((tauH) => Math.log10(tauH / 1000));

export function shapedPrior({ mean, levelSd = 1.4, slopeSd, walkSd }: Shape): LogPrior {
  return logPrior(
    DECADES.map((decades) => USUAL_LEVEL + mean(decades)),
    (row, column) => {
      const [a, b] = [DECADES[row], DECADES[column]];
      const walked = a * b > 0 ? Math.min(Math.abs(a), Math.abs(b)) : 0;
      return levelSd ** 2 + slopeSd ** 2 * a * b + walkSd ** 2 * walked + (row === column ? 1e-4 : 0);
    },
  );
}

/** Loose enough to follow any creep, so that what it cannot follow is not creep. */
export const LOOSE_PRIOR = shapedPrior({ mean: () => 0, slopeSd: 0.3, walkSd: 1.5 });

/** Consolidation: creep that gathers towards one time, and is over soon after it. */
const CONSOLIDATING = [-1.5, -0.75, 0, 0.5, 1, 1.5].map((peak, _, all): GroundKind => {
  const mean = (decades: number): number =>
    1 + Math.max(-8, decades < peak ? 0.9 * (decades - peak) : -1.5 * (decades - peak) ** 2);
  return { name: 'consolidating', weight: 0.1 / all.length, prior: shapedPrior({ mean, slopeSd: 0.3, walkSd: 0.4 }) };
});

/** The classical creep laws, and ground that follows none. The rest of the belief goes to three separate terms. */
export const GROUND_KINDS: readonly GroundKind[] = [
  { name: 'log-time', weight: 0.2, prior: shapedPrior({ mean: () => 0, slopeSd: 0.03, walkSd: 0.06 }) },
  {
    name: 'power-law',
    weight: 0.25,
    prior: shapedPrior({ mean: (decades) => 0.3 * decades, slopeSd: 0.25, walkSd: 0.06 }),
  },
  { name: 'uneven', weight: 0.12, prior: shapedPrior({ mean: () => 0, slopeSd: 0.3, walkSd: 0.5 }) },
  { name: 'rough', weight: 0.08, prior: LOOSE_PRIOR },
  ...CONSOLIDATING,
];

export const THREE_TERM_WEIGHT = 1 - GROUND_KINDS.reduce((sum, kind) => sum + kind.weight, 0);
