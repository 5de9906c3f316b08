import type { JSX } from 'preact';
import type { Status } from '../../server/analysis/result.js';
import type { AnchorRow } from '../../server/api/views.js';
import { Badge, type Look } from '../components/badge.js';
import { t } from '../translations/index.js';

type Condition = Pick<AnchorRow, 'status' | 'silent'>;

/** Worst first. */
export const STATUS_LOOKS: Record<Status, Look> = {
  overload: { tone: 'danger', icon: 'up' },
  loss: { tone: 'danger', icon: 'down' },
  watch: { tone: 'warning', icon: 'clock' },
  'no-data': { tone: 'neutral', icon: 'blank' },
  ok: { tone: 'good', icon: 'check' },
};

export const SILENT_LOOK: Look = { tone: 'warning', icon: 'crossed' };

/** A silent sensor cannot vouch for its anchor, so "OK" is withheld. Bad news still stands. */
const shownStatus = ({ status, silent }: Condition): Status | null => (silent && status === 'ok' ? null : status);

export const needsAttention = (anchor: Condition): boolean => shownStatus(anchor) !== 'ok';

export function StatusBadges(anchor: Condition): JSX.Element {
  const status = shownStatus(anchor);
  return (
    <span class="row">
      {status && <Badge {...STATUS_LOOKS[status]}>{t.common.status[status]}</Badge>}
      {anchor.silent && <Badge {...SILENT_LOOK}>{t.common.silent}</Badge>}
    </span>
  );
}

export function StatusCounts({ anchors }: { anchors: Condition[] }): JSX.Element {
  const groups = (Object.keys(STATUS_LOOKS) as Status[]).map((status) => ({
    look: STATUS_LOOKS[status],
    label: t.common.status[status],
    count: anchors.filter((anchor) => shownStatus(anchor) === status).length,
  }));
  const silent = { look: SILENT_LOOK, label: t.common.silent, count: anchors.filter((each) => each.silent).length };
  return (
    <span class="row">
      {groups
        .toSpliced(-1, 0, silent)
        .filter(({ count }) => count > 0)
        .map(({ look, label, count }) => (
          <Badge key={label} {...look}>
            {count} {label}
          </Badge>
        ))}
    </span>
  );
}
