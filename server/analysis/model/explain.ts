import { YEAR_H, HOUR_MS } from '../../time.js';
import type { CleanRecord } from '../record/record.js';
import { withBends } from './bends.js';
import { confirmedSteps, stepCandidates } from './steps.js';
import { workingFit, type WorkingFit } from './working-fit.js';

/** How long before its first reading an anchor with no lock-off on file may have been stressed. */
const AGES_H = [0, 24 * 7, YEAR_H / 6, YEAR_H, 5 * YEAR_H];

function firstFit(record: CleanRecord): WorkingFit {
  const [first, ...later] = record.cycles;
  const fits = (first.logged ? [0] : AGES_H).map((ageH) => {
    const cycles = [{ ...first, startMs: first.startMs - ageH * HOUR_MS }, ...later];
    return workingFit({ ...record, cycles }, { steps: [], bendsMs: [] }, 2);
  });
  return fits.reduce((best, fit) => (fit.cost < best.cost ? fit : best));
}

function withoutDoubtfulSteps(fit: WorkingFit): WorkingFit {
  const steps = confirmedSteps(fit);
  return steps.length === fit.events.steps.length ? fit : workingFit(fit.record, { ...fit.events, steps }, 2, fit);
}

function withSteps(fit: WorkingFit): WorkingFit {
  const found = stepCandidates(fit);
  if (found.length === 0) return fit;
  const steps = [...fit.events.steps, ...found].sort((a, b) => a.atMs - b.atMs);
  // From scratch, as a fit that was bent by the steps is a poor start.
  return withoutDoubtfulSteps(workingFit(fit.record, { ...fit.events, steps }, 3));
}

/** Fits creep and weather, then adds the steps and movements that the readings insist on. */
export function explain(record: CleanRecord): WorkingFit {
  const plain = firstFit(record);
  let fit = withSteps(plain);
  // A large step can hide a small one.
  if (fit.events.steps.length > 0) fit = withSteps(fit);
  const bent = withBends(fit);
  return bent === fit ? fit : withoutDoubtfulSteps(bent);
}
