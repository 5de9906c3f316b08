import type { Limits } from '../register/limits.js';
import type { Anchor, LockOff } from '../register/site.js';
import { DAY_MS, HOUR_MS, isoTime } from '../time.js';
import type { AnchorFit, Estimate } from './fit.js';
import type { Movement } from './model/bends.js';
import { interpolate } from './numerics/interpolate.js';
import { rounded } from './numerics/statistics.js';
import type { Diagnosis, Status, TestedLoad } from './result.js';
import type { Step } from './symptoms.js';
import { dateWords, durationWords, loadWords } from './words.js';

/** What the site's other anchors are doing. */
export interface Company {
  rising: string[];
  falling: string[];
  jumps: { id: string; atMs: number }[];
}

export interface Case {
  anchor: Anchor;
  estimate: Estimate;
  status: Status;
  limits: Limits;
  lockOff: LockOff | undefined;
  /** A sudden change before this has been dealt with. */
  attendedMs: number;
  /** The latest since the last lock-off. */
  test: TestedLoad | undefined;
  company: Company;
  timeZone?: string;
}

/** The areas of 12.7 and 15.2 mm strand (JIS G 3536, ASTM A416). */
const STRAND_AREAS_MM2 = [98.71, 138.7, 140];
/** A movement slower than this share of the design load in a year has stopped. */
const STILL_PER_YEAR = 0.01;
/** A rate this many times the earlier one is accelerating. */
const QUICKENING = 1.5;

function directionOf(movement: Movement | null | undefined, designKn: number): number {
  return movement && Math.abs(movement.knPerDay) * 365 > STILL_PER_YEAR * designKn ? Math.sign(movement.knPerDay) : 0;
}

export function companyOf(anchors: readonly Anchor[], fits: ReadonlyMap<string, AnchorFit>): Company {
  const company: Company = { rising: [], falling: [], jumps: [] };
  for (const { id, designLoadKn } of anchors) {
    const estimate = fits.get(id)?.estimate;
    const direction = directionOf(estimate?.movement, designLoadKn);
    if (direction !== 0) company[direction > 0 ? 'rising' : 'falling'].push(id);
    for (const { atMs, changeKn } of estimate?.changes ?? []) if (changeKn > 0) company.jumps.push({ id, atMs });
  }
  return company;
}

function othersWords(ids: readonly string[], own: string): string | null {
  const named = ids
    .slice(0, 4)
    .filter((id) => id !== own)
    .slice(0, 3);
  const more = ids.length - named.length - (ids.includes(own) ? 1 : 0);
  return named.length === 0 ? null : named.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function strandsOf({ tendon }: Anchor): number | undefined {
  const counts = STRAND_AREAS_MM2.map((areaMm2) => (tendon?.areaMm2 ?? 0) / areaMm2);
  const whole = counts.find((count) => count > 1.5 && Math.abs(count / Math.round(count) - 1) < 0.003);
  return tendon?.strands ?? (whole && Math.round(whole));
}

function ofDrop({ atMs, changeKn, fromKn }: Step, { anchor, timeZone }: Case): Diagnosis {
  const share = -changeKn / fromKn;
  const strands = strandsOf(anchor);
  const dropped = `The load dropped by ${loadWords(-changeKn)} (${rounded(100 * share, 1)} %) between two readings on ${dateWords(atMs, timeZone)}`;
  if (strands !== undefined && Math.abs(share * strands - 1) < 0.12) {
    return {
      cause: 'strand-break',
      evidence: `${dropped}, about the share of one of its ${strands} strands.`,
      since: isoTime(atMs),
    };
  }
  const why =
    strands === undefined
      ? ' (add tendon.strands to test for a broken strand)'
      : `, and not by the share of one of its ${strands} strands`;
  return { cause: 'slip', evidence: `${dropped}, as when the wedges or the bond slip${why}.`, since: isoTime(atMs) };
}

function ofJump({ atMs, changeKn, fromKn }: Step, { anchor, lockOff, company, timeZone }: Case): Diagnosis {
  const toKn = fromKn + changeKn;
  const since = isoTime(atMs);
  const jumped = `The load jumped by ${loadWords(changeKn)} to ${loadWords(toKn)} on ${dateWords(atMs, timeZone)}`;
  // A crew takes one anchor at a time; the ground moves them together.
  const together = company.jumps.filter((jump) => Math.abs(jump.atMs - atMs) < HOUR_MS / 4).map(({ id }) => id);
  const others = othersWords(together, anchor.id);
  const usualKn = [anchor.designLoadKn, lockOff?.loadKn ?? anchor.designLoadKn];
  const lockOffLike =
    toKn > 0.98 * Math.min(...usualKn) && toKn < 1.12 * Math.max(...usualKn) && fromKn < Math.max(...usualKn);
  if (lockOffLike && together.length < 3) {
    const suggested = { at: isoTime(atMs - 1000), loadKn: Number(toKn.toPrecision(4)), springs: lockOff?.springs };
    return {
      cause: 'unlogged-re-tension',
      evidence: `${jumped}, a usual lock-off load, but no lock-off is on file.`,
      since,
      lockOff: suggested,
    };
  }
  return others
    ? { cause: 'moving-ground', evidence: `${jumped}, and so did ${others}.`, since }
    : {
        cause: 'rise',
        evidence: `${jumped}, which is no usual lock-off load, and no other anchor jumped with it.`,
        since,
      };
}

function ofMovement(movement: Movement, direction: number, { anchor, test, company, timeZone }: Case): Diagnosis {
  const since = isoTime(movement.sinceMs);
  const monthly = (knPerDay: number): string => `${loadWords(Math.abs(knPerDay) * 30.44)} a month`;
  const from = `since about ${dateWords(movement.sinceMs, timeZone)}`;
  const others = othersWords(direction > 0 ? company.rising : company.falling, anchor.id);
  if (direction > 0) {
    const gained = `The load has been gaining on its creep ${from}, now by ${monthly(movement.knPerDay)}`;
    return others
      ? { cause: 'moving-ground', evidence: `${gained}, and so has that of ${others}.`, since }
      : { cause: 'rise', evidence: `${gained}, while no other anchor's is rising.`, since };
  }
  const lost = `The load has been falling faster than creep ${from}`;
  if (movement.earlierKnPerDay >= 0 || movement.knPerDay < QUICKENING * movement.earlierKnPerDay) {
    return {
      cause: 'accelerating-loss',
      evidence: `${lost}, and ever faster: the extra loss is now ${monthly(movement.knPerDay)}.`,
      since,
    };
  }
  if (others)
    return {
      cause: 'accelerating-loss',
      evidence: `${lost}, by ${monthly(movement.knPerDay)}, and so has that of ${others}.`,
      since,
    };
  if (test && test.loadKn !== null && test.cellKn !== null && Date.parse(test.at) > movement.sinceMs) {
    const real = test.loadKn - test.cellKn < -movement.movedKn / 2;
    const evidence = `${lost}, ${real ? 'and' : 'but'} a lift-off test found ${loadWords(test.loadKn)} when the cell read ${loadWords(test.cellKn)}.`;
    return { cause: real ? 'accelerating-loss' : 'sensor-drift', evidence, since };
  }
  const evidence = `${lost}, at a steady ${monthly(movement.knPerDay)} and alone at the site, as a drifting cell does, though only a lift-off test can rule out a real loss.`;
  return { cause: 'sensor-drift', evidence, since };
}

function ofSensor({ estimate, timeZone }: Case): Diagnosis | null {
  const { stuck, noisy } = estimate.sensor;
  if (stuck) {
    const evidence = `Every reading since ${dateWords(stuck.sinceMs, timeZone)} is exactly ${stuck.loadKn} kN, which no working cell gives.`;
    return { cause: 'sensor-stuck', evidence, since: isoTime(stuck.sinceMs) };
  }
  if (!noisy) return null;
  const before = noisy.usualKn < noisy.scatterKn ? `, against ${loadWords(noisy.usualKn)} before` : '';
  const how =
    noisy.spikeShare >= 0.08
      ? `${Math.round(100 * noisy.spikeShare)} % of the readings are spikes`
      : `readings scatter by ${loadWords(noisy.scatterKn)}${before}`;
  return {
    cause: 'sensor-noise',
    evidence: `Since ${dateWords(noisy.sinceMs, timeZone)}, ${how}.`,
    since: isoTime(noisy.sinceMs),
  };
}

function ofQuietRecord({ estimate, status, limits, lockOff, timeZone }: Case): Diagnosis | null {
  const { dip, currentKn, curve, atMs, movement } = estimate;
  // Weather is not the whole story of an anchor that is about to pass its limit anyway.
  if (status === 'ok' && dip.measuredKn < limits.limitKn && dip.measuredKn - dip.weatherKn >= limits.limitKn) {
    const evidence = `The cell read ${loadWords(dip.measuredKn)}, under the limit, on ${dateWords(dip.atMs, timeZone)}, but temperature accounts for ${loadWords(-dip.weatherKn)} and the corrected load is ${loadWords(currentKn)}.`;
    return { cause: 'weather', evidence, since: null };
  }
  const fromMs = Math.max(
    curve.timeMs[0],
    ...curve.timeMs.filter((timeMs) => timeMs >= Date.parse(lockOff?.at ?? '')).slice(0, 1),
  );
  if (!estimate.forecast || estimate.source === 'lift-off') return null;
  if (movement) {
    const evidence = `The load moved by ${loadWords(movement.movedKn)} beyond its creep from about ${dateWords(movement.sinceMs, timeZone)}, but that has stopped.`;
    return { cause: 'creep', evidence, since: null };
  }
  const halfMs = (atMs - fromMs) / 2;
  if (halfMs < DAY_MS)
    return {
      cause: 'creep',
      evidence: 'The load has followed the creep curve, with no unexplained step or trend.',
      since: null,
    };
  const loadAtKn = (timeMs: number): number =>
    interpolate(curve.timeMs, curve.loadKn, timeMs) -
    estimate.changes.reduce((sum, step) => sum + (step.atMs <= timeMs ? step.changeKn : 0), 0);
  const lostWords = (beginMs: number): string => loadWords(Math.max(0, loadAtKn(beginMs) - loadAtKn(beginMs + halfMs)));
  const evidence = `The load follows a creep curve: it lost ${lostWords(fromMs)} in ${durationWords(halfMs)}, then ${lostWords(fromMs + halfMs)} in as long again.`;
  return { cause: 'creep', evidence, since: null };
}

/** The gravest thing that the record shows. Null when it is too short to show anything. */
export function diagnose(given: Case): Diagnosis | null {
  const { estimate, anchor, attendedMs } = given;
  const sensor = ofSensor(given);
  if (sensor?.cause === 'sensor-stuck') return sensor;
  const direction = directionOf(estimate.movement, anchor.designLoadKn);
  const [step] = estimate.changes
    .filter(({ atMs }) => atMs > attendedMs)
    .toSorted((a, b) => Math.abs(b.changeKn) - Math.abs(a.changeKn));
  const moving = estimate.movement && direction !== 0 ? ofMovement(estimate.movement, direction, given) : null;
  const sudden = step && (step.changeKn < 0 ? ofDrop(step, given) : ofJump(step, given));
  // A rise forbids re-tensioning, so nothing may hide it.
  const movingFirst =
    direction > 0 ||
    !sudden ||
    sudden.cause === 'unlogged-re-tension' ||
    Math.abs(estimate.movement?.movedKn ?? 0) > Math.abs(step.changeKn);
  return (movingFirst ? moving : null) ?? sudden ?? sensor ?? ofQuietRecord(given);
}
