import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { Anchor, Site } from '../register/site.js';
import type { Alert, AlertStore } from '../store/alerts.js';
import type { Clock } from '../time.js';
import { findTensionLoss, type CorrectedLoads, type Finding } from './tension-loss.js';

export interface Observation {
  site: Site;
  anchor: Anchor;
  loads: CorrectedLoads;
  /** The fit failed. Such loads may raise an alert, but are not trusted to end one. */
  doubtful: boolean;
}

/** The life cycle: one alert per problem, from open through acknowledged to resolved. */
export class Alerts extends EventEmitter<{ alert: [alert: Alert] }> {
  constructor(
    private readonly store: AlertStore,
    private readonly clock: Clock,
  ) {
    super();
  }

  observe({ site, anchor, loads, doubtful }: Observation): void {
    const finding = findTensionLoss(site, anchor, loads, this.clock());
    if (finding && (finding.holds || !doubtful))
      this.apply({ site: site.id, anchor: anchor.id, kind: 'tension-loss' }, finding);
  }

  acknowledge(alert: Alert, comment: string | undefined): Alert {
    const state = alert.state === 'resolved' ? 'resolved' : 'acknowledged';
    return this.save({ ...alert, state, comment: comment || alert.comment });
  }

  /** No reading can ever resolve the alert of an anchor that has left the register. */
  resolveRemoved(site: Site): void {
    const registered = new Set(site.anchors.map(({ id }) => id));
    for (const alert of this.store.list({ site: site.id, unresolved: true })) {
      if (registered.has(alert.anchor)) continue;
      // The evidence is wound back, so that the same readings raise it again if the anchor is put back.
      this.save({ ...alert, state: 'resolved', resolvedMs: this.clock(), evidenceMs: alert.sinceMs - 1 });
    }
  }

  private apply(problem: Pick<Alert, 'site' | 'anchor' | 'kind'>, finding: Finding): void {
    const last = this.store.latest(problem.site, problem.anchor, problem.kind);
    const { evidenceMs } = finding;
    if (last && evidenceMs <= last.evidenceMs) return;
    const active = last?.state === 'resolved' ? undefined : last;
    if (finding.holds && !active) {
      const { sinceMs, message } = finding;
      const opened = { id: randomUUID(), openedMs: this.clock(), resolvedMs: null, comment: null };
      this.save({ ...problem, ...opened, state: 'open', sinceMs, evidenceMs, message });
    } else if (!finding.holds && active) {
      this.save({ ...active, state: 'resolved', resolvedMs: this.clock(), evidenceMs });
    }
  }

  private save(alert: Alert): Alert {
    this.store.save(alert);
    this.emit('alert', alert);
    return alert;
  }
}
