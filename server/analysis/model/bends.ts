import { DAY_MS, YEAR_MS } from '../../time.js';
import { dot, solveLower } from '../numerics/cholesky.js';
import { movementColumn } from './terms.js';
import { workingFit, type WorkingFit } from './working-fit.js';

/** In log evidence: what makes a bend worth a fit of its own, and what that fit must gain. */
const WORTH_TRYING = 3.5;
const CONVINCING = 5;
/** A smaller movement, as a share of the design load, could be a wet season. */
const LEAST_MOVEMENT = 0.012;
const MAX_BENDS = 5;

/** The time from which a steady movement would explain most, and what it would gain to first order. */
function bestBend(fit: WorkingFit): { bendMs: number; gain: number } {
  const { record, bins, regression, laplace } = fit;
  const firstMs = bins.timeMs[0];
  const lastMs = bins.timeMs[bins.timeMs.length - 1];
  const spanMs = lastMs - firstMs;
  const shortestMs = Math.max(2 * DAY_MS, lastMs - bins.timeMs[bins.timeMs.length - 4]);
  let best = { bendMs: firstMs, gain: 0 };
  for (let lengthMs = spanMs; lengthMs >= shortestMs; lengthMs -= Math.min(spanMs / 12, lengthMs / 4)) {
    const { pull, curvature, overlap } = regression.trial(
      movementColumn(record, bins, lastMs - lengthMs),
      laplace.spectrum,
    );
    const explained = solveLower(
      laplace.lower,
      overlap.map((each, unit) => each * laplace.spectrum[unit]),
    );
    const own = curvature - dot(explained, explained) + record.designKn ** -2;
    const movedKn = ((pull / own) * lengthMs) / YEAR_MS;
    const gain = pull ** 2 / own / 2;
    const matters = Math.abs(movedKn) > (fit.events.bendsMs.length > 0 ? 0.4 : 1) * LEAST_MOVEMENT * record.designKn;
    if (gain > best.gain && matters) best = { bendMs: lastMs - lengthMs, gain };
  }
  return best;
}

/** Creep only slows. A load that rises, or falls faster than before, gets steady movements added until it is explained. */
export function withBends(start: WorkingFit): WorkingFit {
  let fit = start;
  while (fit.events.bendsMs.length < MAX_BENDS && fit.bins.timeMs.length >= 8) {
    const { bendMs, gain } = bestBend(fit);
    if (gain < WORTH_TRYING) break;
    const bendsMs = [...fit.events.bendsMs, bendMs].sort((a, b) => a - b);
    const bent = workingFit(fit.record, { ...fit.events, bendsMs }, 2, fit);
    if (fit.cost - bent.cost < (bendsMs.length === 1 ? CONVINCING : 1)) break;
    fit = bent;
  }
  return fit;
}
