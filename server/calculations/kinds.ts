import type { Calculation } from './calculation.js';

export interface Kind {
  summary: string;
  /** Its input's fields, for people. */
  fields: string;
  /** Loaded on use, so that listing the kinds costs nothing. */
  load(): Promise<Calculation>;
}

export const KINDS: ReadonlyMap<string, Kind> = new Map([
  [
    'spring',
    {
      summary: 'load, travel and stress of a disc-spring stack (EN 16984)',
      fields: 'springs {outerMm, innerMm, thicknessMm, heightMm, parallel, series}, and deflectionMm or loadKn',
      load: async () => (await import('./spring.js')).spring,
    },
  ],
  [
    'creep',
    {
      summary: 'load over time on creeping ground, through re-tensions and springs',
      fields: 'stiffnessKnPerMm, ground [{tauH, stiffnessKnPerMm}], lockOffs [{hour, loadKn, springs}], hours [...]',
      load: async () => (await import('./creep.js')).creep,
    },
  ],
  [
    'spring-size',
    {
      summary: 'disc-spring stacks that keep the loss within a limit',
      fields:
        'designLoadKn, lockOffKn, stiffnessKnPerMm, ground [{tauH, stiffnessKnPerMm}], lifeH, maxLossPercent, minInnerMm, maxOuterMm, maxHeightMm',
      load: async () => (await import('./spring-size.js')).springSize,
    },
  ],
  [
    'acceptance',
    {
      summary: 'an acceptance test: test load, creep per log cycle and apparent free length',
      fields:
        'designLoadKn, rank, tendon, initialLoadKn, testLoadKn, elasticMm, hold [{minute, displacementMm}], extendedHold',
      load: async () => (await import('./acceptance.js')).acceptance,
    },
  ],
  [
    'long-term',
    {
      summary: 'a long-term test: loss per log cycle, and the load at the end of service',
      fields: 'designLoadKn, readings [{minute, loadKn}], lifeYears, maxLossPercent',
      load: async () => (await import('./long-term.js')).longTerm,
    },
  ],
]);
