import { limitsOf, lockOffsInOrder } from '../register/limits.js';
import type { Anchor, SiteSettings } from '../register/site.js';

const READINGS_IN_A_ROW = 3;
/** Clearing only this far above the limit keeps a load that hovers there from raising alert after alert. */
const CLEAR_MARGIN_OF_DESIGN = 0.02;

export interface CorrectedLoads {
  timeMs: ArrayLike<number>;
  /** NaN for a reading that was set aside. It neither counts towards a run nor breaks one. */
  loadKn: ArrayLike<number>;
  /** False when no temperature effect is known, so that these are the loads as measured. */
  isCorrected: boolean;
}

/** What a rule makes of the readings up to `evidenceMs`. */
export type Finding =
  { holds: true; evidenceMs: number; sinceMs: number; message: string } | { holds: false; evidenceMs: number };

interface Run {
  side: 'under' | 'clear' | 'between';
  first: number;
  last: number;
  length: number;
}

function isDecisive(run: Run): boolean {
  return run.side !== 'between' && run.length >= READINGS_IN_A_ROW;
}

/** The latest run of three, stretched back over the earlier ones on its side: a spike or a hover does not start a loss anew. */
function latestDecisiveRun(count: number, sideOf: (index: number) => Run['side'] | null): Run | undefined {
  let found: Run | undefined;
  let run: Run | undefined;
  for (let index = count - 1; index >= 0; index--) {
    const side = sideOf(index);
    if (side === null) continue;
    if (side !== run?.side) run = { side, first: index, last: index, length: 0 };
    run.length++;
    if (!isDecisive(run)) continue;
    found ??= run;
    if (side !== found.side || side === 'clear') break;
    found.first = index;
  }
  return found;
}

/** The latest run of three under the limit, or well above it, decides. Null when there is neither. */
export function findTensionLoss(
  site: SiteSettings,
  anchor: Anchor,
  loads: CorrectedLoads,
  nowMs: number,
): Finding | null {
  const { limitKn, basisKn } = limitsOf(site, anchor);
  const clearKn = limitKn + CLEAR_MARGIN_OF_DESIGN * anchor.designLoadKn;
  // A lock-off dated in the future must not silence the anchor until then.
  const lockOffTimesMs = lockOffsInOrder(anchor).map(({ at }) => Date.parse(at));
  const lockedOffMs = lockOffTimesMs.findLast((timeMs) => timeMs <= nowMs) ?? -Infinity;

  const run = latestDecisiveRun(loads.timeMs.length, (index) => {
    const loadKn = loads.loadKn[index];
    if (Number.isNaN(loadKn)) return null;
    if (loadKn < limitKn) return loads.timeMs[index] >= lockedOffMs ? 'under' : 'between';
    // A clear run from before the lock-off says nothing of the anchor as it is now.
    return loadKn > clearKn && loads.timeMs[index] >= lockedOffMs ? 'clear' : 'between';
  });
  if (!run) return null;
  const evidenceMs = loads.timeMs[run.last];
  if (run.side === 'clear') return { holds: false, evidenceMs };

  const loadKn = loads.loadKn[run.last];
  const basis = basisKn === anchor.designLoadKn ? 'design' : 'lock-off';
  const message =
    `${anchor.id} has fallen to ${loadKn.toFixed(1)} kN, ${(100 * (1 - loadKn / basisKn)).toFixed(1)} % under its ${basis} load. ` +
    `The limit is ${limitKn.toFixed(1)} kN.` +
    (loads.isCorrected ? '' : ' This load is not corrected for temperature.');
  return { holds: true, evidenceMs, sinceMs: loads.timeMs[run.first], message };
}
