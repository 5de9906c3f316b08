import { stackHeightMm, type SpringStack } from '../mechanics/springs.js';
import type { Limits } from '../register/limits.js';
import { isoTime, YEAR_MS } from '../time.js';
import { CROSSING_YEARS, type Estimate } from './fit.js';
import { SPRING_LIFE_YEARS, type Remedy } from './remedy.js';
import type { Advice, Status } from './result.js';
import { dateWords, durationWords, loadWords } from './words.js';

export interface Situation {
  estimate: Estimate;
  status: Status;
  silent: boolean;
  limits: Limits;
  /** The latest lock-off on file; what happened before it has been dealt with. */
  lockedMs: number;
  nowMs: number;
  timeZone?: string;
}

/** Further off than this, a date is too uncertain to act on. */
const ACT_WITHIN_MS = 5 * YEAR_MS;

function stackWords(stack: SpringStack): string {
  const { outerMm, innerMm, thicknessMm, parallel, series } = stack;
  return `${outerMm} × ${innerMm} × ${thicknessMm} mm discs, ${parallel} in parallel and ${series} in series (${Math.round(stackHeightMm(stack))} mm high)`;
}

/** A reason to find the cause before anyone puts a jack on the head. */
function concernOf({ estimate, status, limits, lockedMs, timeZone }: Situation): string | null {
  const { movement, measuredKn } = estimate;
  const change = estimate.changes.findLast(({ atMs }) => atMs > lockedMs);
  if (status === 'overload') {
    return `The measured load, ${loadWords(measuredKn)}, is over the ${loadWords(limits.overloadKn)} allowed. Inspect the slope for movement, and do not re-tension.`;
  }
  if (movement) {
    const since = `since about ${dateWords(movement.sinceMs, timeZone)}`;
    return movement.knPerYear > 0
      ? `The load has been rising ${since}, which can mean moving ground. Inspect the slope, and do not re-tension.`
      : `The load has been falling faster than creep ${since}. Find the cause before re-tensioning.`;
  }
  if (!change) return null;
  const how = change.changeKn < 0 ? 'dropped' : 'rose';
  return `The load ${how} suddenly by ${loadWords(Math.abs(change.changeKn))} on ${dateWords(change.atMs, timeZone)}. Inspect the head and make a lift-off test.`;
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
  const advice: Advice[] = concern ? [{ action: 'investigate', text: concern }] : creepAdvice(situation);
  if (!situation.silent) return advice;
  const check: Advice = {
    action: 'investigate',
    text: 'The sensor is silent. Check the cell, its cable and the logger.',
  };
  return advice[0].action === 'none' ? [check] : [...advice, check];
}
