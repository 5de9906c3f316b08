import { stackHeightMm, type SpringStack } from '../mechanics/springs.js';
import type { Limits } from '../register/limits.js';
import { isoTime, YEAR_MS } from '../time.js';
import { CROSSING_YEARS, type Estimate } from './fit.js';
import { SPRING_LIFE_YEARS, type Remedy } from './remedy.js';
import type { Advice, Cause, Diagnosis, Status } from './result.js';
import { dateWords, durationWords, loadWords } from './words.js';

export interface Situation {
  estimate: Estimate;
  status: Status;
  silent: boolean;
  limits: Limits;
  diagnosis: Diagnosis | null;
  nowMs: number;
  timeZone?: string;
}

/** Further off than this, a date is too uncertain to act on. */
const ACT_WITHIN_MS = 5 * YEAR_MS;

function stackWords(stack: SpringStack): string {
  const { outerMm, innerMm, thicknessMm, parallel, series } = stack;
  return `${outerMm} × ${innerMm} × ${thicknessMm} mm discs, ${parallel} in parallel and ${series} in series (${Math.round(stackHeightMm(stack))} mm high)`;
}

/** What each cause calls for before anyone re-tensions. Null where the usual advice stands. */
const FIRST_STEP: Record<Cause, Advice | null> = {
  creep: null,
  weather: null,
  'accelerating-loss': {
    action: 'investigate',
    text: 'Find the cause before re-tensioning: inspect the head, the facing and the drainage, and make a lift-off test.',
  },
  slip: {
    action: 'investigate',
    text: 'Inspect the wedges and the head, and make a lift-off test before re-tensioning.',
  },
  'strand-break': {
    action: 'investigate',
    text: 'Keep people clear of the head, and inspect the tendon for a broken strand. Do not re-tension.',
  },
  rise: {
    action: 'investigate',
    text: 'Inspect the slope for movement, and check the cell by a lift-off test. Do not re-tension.',
  },
  'moving-ground': {
    action: 'investigate',
    text: 'Have the slope inspected for movement without delay. Do not re-tension.',
  },
  'unlogged-re-tension': {
    action: 'investigate',
    text: 'If the anchor was re-tensioned then, log the lock-off. If not, inspect the slope for movement.',
  },
  'sensor-stuck': {
    action: 'investigate',
    text: 'Check the cell, its cable and the logger. Until then the load is not being watched.',
  },
  'sensor-drift': { action: 'lift-off', text: 'Make a lift-off test, to tell a drifting cell from a real loss.' },
  'sensor-noise': { action: 'investigate', text: "Check the cell's cable, connectors and shielding." },
};

function concernOf({ estimate, status, limits, diagnosis }: Situation): Advice | null {
  if (status !== 'overload') return diagnosis && FIRST_STEP[diagnosis.cause];
  const text = `The measured load, ${loadWords(estimate.measuredKn)}, is over the ${loadWords(limits.overloadKn)} allowed. Inspect the slope for movement, and do not re-tension.`;
  return { action: 'investigate', text };
}

function remedyAdvice(
  { dueMs, lockOffKn, lastsUntilMs, sprung }: Remedy,
  { limits, nowMs, timeZone }: Situation,
): Advice[] {
  if (lockOffKn <= limits.limitKn) {
    return [
      {
        action: 'investigate',
        text: `The tendon is allowed only ${loadWords(lockOffKn)}, which is under the limit. Check the design load and the tendon.`,
      },
    ];
  }
  const dueAt = isoTime(Math.max(dueMs, nowMs));
  const when = dueMs <= nowMs ? 'now' : `by ${dateWords(dueMs, timeZone)}, the earliest that the limit is expected`;
  const lasts =
    lastsUntilMs === null ? `more than ${SPRING_LIFE_YEARS} years` : `about ${durationWords(lastsUntilMs - dueMs)}`;
  const advice: Advice[] = [
    {
      action: 're-tension',
      dueAt,
      lockOffKn,
      text: `Re-tension to ${loadWords(lockOffKn)} ${when}. That should hold for ${lasts}.`,
    },
  ];
  if (sprung) {
    const text = `Or fit ${stackWords(sprung.springs)} and lock off at ${loadWords(sprung.lockOffKn)}. That should hold for ${SPRING_LIFE_YEARS} years.`;
    advice.push({ action: 'fit-springs', dueAt, ...sprung, text });
  }
  return advice;
}

function creepAdvice(situation: Situation): Advice[] {
  const { estimate, status, nowMs, timeZone } = situation;
  if (!estimate.forecast) {
    return status === 'loss'
      ? [
          {
            action: 'lift-off',
            text: 'The load is under the limit, on a short record. Confirm it with a lift-off test.',
          },
        ]
      : [{ action: 'none', text: 'Keep collecting readings: there are too few for a forecast.' }];
  }
  const { remedy, crossingMs } = estimate.forecast;
  if (remedy && remedy.dueMs < nowMs + ACT_WITHIN_MS) return remedyAdvice(remedy, situation);
  const text =
    crossingMs[0] === null
      ? `No work is needed: the load should stay over the limit for ${CROSSING_YEARS} years.`
      : `No work is due: the load is not expected under the limit before ${dateWords(crossingMs[0], timeZone)}.`;
  return [{ action: 'none', text }];
}

export function adviceOf(situation: Situation): Advice[] {
  const concern = concernOf(situation);
  const advice: Advice[] = concern ? [concern] : creepAdvice(situation);
  // Noise does not change what the creep calls for.
  if (situation.diagnosis?.cause === 'sensor-noise' && situation.status !== 'overload')
    advice.push(...creepAdvice(situation).filter(({ action }) => action !== 'none'));
  if (!situation.silent) return advice;
  const check: Advice = {
    action: 'investigate',
    text: 'The sensor is silent. Check the cell, its cable and the logger.',
  };
  return advice[0].action === 'none' ? [check] : [...advice, check];
}
