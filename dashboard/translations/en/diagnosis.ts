import type { Cause } from '../../../server/analysis/result.js';

export const diagnosis = {
  title: 'Likely cause',
  none: 'Too few readings to tell',
  since: (date: string): string => `Since ${date}`,
  log: 'Log this re-tension',
  logIntro: 'The time and load are estimated from the readings. Check them against the crew’s record.',
  cause: {
    creep: 'Ordinary creep',
    'accelerating-loss': 'Accelerating loss',
    slip: 'Slip',
    'strand-break': 'Strand break',
    rise: 'Rising load',
    'moving-ground': 'Moving ground',
    'unlogged-re-tension': 'Unlogged re-tension',
    weather: 'Weather only',
    'sensor-stuck': 'Stuck sensor',
    'sensor-drift': 'Drifting sensor',
    'sensor-noise': 'Noisy sensor',
  } satisfies Record<Cause, string>,
};
