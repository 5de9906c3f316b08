import { jackingOf } from '../../mechanics/jacking.js';
import { stackCurve } from '../../mechanics/springs.js';
import { stiffnessOf } from '../../register/limits.js';
import { isoTime } from '../../time.js';
import { seatingMm } from '../lock-off-load.js';
import { interpolate } from '../numerics/interpolate.js';
import { loadDecimals, rounded } from '../numerics/statistics.js';
import { dateWords, loadWords } from '../words.js';
import type { SiteDays } from './days.js';
import type { PlanAction } from './result.js';
import { fitsStack, type Booking, type Upkeep } from './schedule.js';

export interface Wording {
  days: SiteDays;
  timeZone: string;
  /** Anchors with a finding that must be explained before they are jacked. */
  inDoubt: ReadonlySet<string>;
}

function jackFigures({ planner: { anchor }, treatment }: Upkeep, fromKn: number): Partial<PlanAction> {
  const tendonKnPerMm = stiffnessOf(anchor);
  if (tendonKnPerMm === null) return {};
  const { loadKn: lockOffKn, springs } = treatment;
  const jacking = jackingOf({ tendonKnPerMm, seatingMm: seatingMm(anchor), lockOffKn, fromKn, springs });
  return {
    jackKn: rounded(jacking.jackKn, loadDecimals(anchor.designLoadKn)),
    extensionMm: rounded(jacking.extensionMm, 1),
    stackTravelMm: springs && rounded(jacking.stackTravelMm - stackCurve(springs).travelMm(fromKn), 1),
  };
}

/** A booking as the crew needs it. */
export function actionOf({ job, day }: Booking, visit: number, { days, timeZone, inDoubt }: Wording): PlanAction {
  const atMs = days.startMs(day);
  const when = { dueAt: isoTime(atMs), visit };
  if ('errand' in job)
    return { anchor: job.errand.anchor, action: job.errand.action, ...when, reason: job.errand.reason };

  const { planner, treatment, margin } = job.upkeep;
  const { id, designLoadKn } = planner.anchor;
  const { timeMs, loadKn } = planner.curve(job.before, 'likely');
  const expectedKn = interpolate(timeMs, loadKn, atMs);
  const limit = `the limit of ${loadWords(planner.limits.limitKn)}`;
  const isUnder = job.before.length === 0 && margin < 1 && job.dueDay === days.today;
  const isNewStack = fitsStack(job);
  const ownNeed = isUnder
    ? `The load is under ${limit}.`
    : `The load may reach ${limit} by ${dateWords(job.dueMs, timeZone)}.`;
  const reason = [
    job.section === undefined ? ownNeed : `Section ${job.section} needs it for its target factor of safety.`,
    day < job.dueDay && 'Brought forward to share a visit.',
    day > job.dueDay && 'The crew cannot reach it sooner.',
    isNewStack && 'Springs save re-tensioning it again and again.',
    inDoubt.has(id) && 'Go ahead only if the check of this anchor finds nothing against it.',
  ];
  return {
    anchor: id,
    action: isNewStack ? 'fit-springs' : 're-tension',
    ...when,
    reason: reason.filter(Boolean).join(' '),
    lockOffKn: treatment.loadKn,
    springs: treatment.springs,
    expectedKn: rounded(expectedKn, loadDecimals(designLoadKn)),
    // The head comes off to take a stack.
    ...jackFigures(job.upkeep, isNewStack ? 0 : expectedKn),
  };
}
