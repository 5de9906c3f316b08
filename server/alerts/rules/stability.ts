import type { SectionAnalysis } from '../../analysis/sections/result.js';
import type { Finding } from '../finding.js';

/** Clearing only this far over the target keeps a factor that hovers there from raising alert after alert. */
const CLEAR_MARGIN = 0.02;

/** Holds while a section's factor of safety is under its target. A calculation that failed decides nothing. */
export function findInstability(
  { fs, designFs, targetFs, missesCheck }: SectionAnalysis,
  nowMs: number,
): Finding | null {
  if (fs === null) return null;
  if (fs < targetFs || missesCheck) return { holds: true, evidenceMs: nowMs, sinceMs: nowMs, facts: { fs, targetFs } };
  // A section designed with less margin than that must still be able to clear.
  const margin = Math.min(CLEAR_MARGIN, Math.max(0, (designFs ?? Infinity) - targetFs) / 2);
  return fs >= targetFs + margin ? { holds: false, evidenceMs: nowMs } : null;
}
