import type { Advice, Cause } from '../analysis/result.js';

export type AlertKind =
  'tension-loss' | 'overload' | 'sudden-change' | 'forecast' | 'silent' | 'sensor-fault' | 'stability';

/** What an alert is about. At most one is unresolved for each. */
export interface Problem {
  site: string;
  /** Null for the whole site, as when its link is dead. */
  anchor: string | null;
  /** Of a `stability` alert, whose `anchor` is null. */
  section?: string;
  kind: AlertKind;
}

/** What a message needs, as data, so that it can be put into any language. */
export interface AlertFacts {
  designKn?: number;
  /** Corrected for a loss, as measured for an overload. */
  loadKn?: number;
  /** The loss limit, or the overload limit. */
  limitKn?: number;
  lossPercent?: number;
  uncorrected?: boolean;
  /** The load is that of a lift-off test. */
  tested?: boolean;
  /** Of an overload past 0.9 of yield. */
  nearYield?: boolean;
  changeKn?: number;
  /** When the limit is likely to be passed. */
  crossingMs?: number;
  /** The gauges of the cell that give no value. */
  failedGauges?: string[];
  /** The latest readings cannot be loads. */
  implausible?: boolean;
  /** How many sensors a site's alert stands for. */
  sensors?: number;
  /** A section's factor of safety. */
  fs?: number;
  targetFs?: number;
  cause?: Cause;
  action?: Advice['action'];
  lockOffKn?: number;
}

/**
 * What a rule makes of the evidence up to `evidenceMs`. It opens or resolves an alert only if that is later than the
 * evidence that last did, so restarts and late readings change nothing. A rule that cannot tell gives no finding.
 */
export type Finding =
  { holds: true; evidenceMs: number; sinceMs: number; facts: AlertFacts } | { holds: false; evidenceMs: number };
