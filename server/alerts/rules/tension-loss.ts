import type { AlertFacts, Finding } from '../finding.js';
import { causeAndCure, lastJacked, lastLockOff, type Evidence } from './evidence.js';
import { CLEAR_MARGIN_OF_DESIGN, latestDecisiveRun } from './runs.js';

/** Further than this share of the design load from the fit, the load has done something that the fit has not seen. */
const AS_FITTED = 0.02;

function factsAt(evidence: Evidence, loadKn: number): AlertFacts {
  const { anchor, limits, analysis } = evidence;
  const asFitted = Math.abs(loadKn - (analysis?.currentKn ?? Infinity)) < AS_FITTED * anchor.designLoadKn;
  const explained =
    asFitted && analysis?.diagnosis?.cause !== 'weather' ? causeAndCure(evidence) : { action: 'investigate' as const };
  return {
    designKn: anchor.designLoadKn,
    loadKn,
    limitKn: limits.limitKn,
    lossPercent: 100 * (1 - loadKn / limits.basisKn),
    ...explained,
  };
}

/** The latest run of three under the limit, or well above it, decides. With no cell, the latest test does. */
export function findTensionLoss(evidence: Evidence): Finding | null {
  const { anchor, limits, loads } = evidence;
  const clearKn = limits.limitKn + CLEAR_MARGIN_OF_DESIGN * anchor.designLoadKn;
  const jacked = lastJacked(evidence);
  if (jacked) {
    const { atMs, loadKn, isTest } = jacked;
    if (loadKn > clearKn) return { holds: false, evidenceMs: atMs };
    if (!isTest || loadKn >= limits.limitKn) return null;
    return { holds: true, evidenceMs: atMs, sinceMs: atMs, facts: { ...factsAt(evidence, loadKn), tested: true } };
  }

  const lockedOffMs = lastLockOff(evidence).atMs;
  const run = latestDecisiveRun(loads.timeMs.length, (index) => {
    const loadKn = loads.loadKn[index];
    if (Number.isNaN(loadKn)) return null;
    // Readings from before the lock-off say nothing of the anchor as it is now.
    if (loads.timeMs[index] < lockedOffMs) return 'between';
    return loadKn < limits.limitKn ? 'past' : loadKn > clearKn ? 'clear' : 'between';
  });
  if (!run) return null;
  const evidenceMs = loads.timeMs[run.last];
  if (run.side === 'clear') return { holds: false, evidenceMs };
  const facts = { ...factsAt(evidence, loads.loadKn[run.last]), uncorrected: !loads.isCorrected };
  return { holds: true, evidenceMs, sinceMs: loads.timeMs[run.first], facts };
}
