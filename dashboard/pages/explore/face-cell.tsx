import type { JSX } from 'preact';
import type { AnchorState } from '../../../server/api/geojson-views.js';
import type { Look, Tone } from '../../components/badge.js';
import { Icon } from '../../components/icon.js';
import { Link } from '../../components/link.js';
import { formatAgainstDesign, formatLoad, NO_VALUE } from '../../format.js';
import { STATUS_LOOKS } from '../../monitoring/status.js';
import { paths } from '../../navigation/paths.js';
import { t } from '../../translations/index.js';

export const COLOURINGS = ['status', 'rank', 'loss'] as const;
export type Colouring = (typeof COLOURINGS)[number];

const RANK_TONES = { A: 'good', B: 'warning', C: 'danger', D: 'danger', E: 'danger' } as const;
const [SOME_LOSS_PERCENT, MUCH_LOSS_PERCENT] = [5, 10];

function lossTone({ lossPercent, status }: AnchorState): Tone {
  if (lossPercent === null) return 'neutral';
  if (lossPercent > MUCH_LOSS_PERCENT || status === 'overload' || status === 'loss') return 'danger';
  return lossPercent > SOME_LOSS_PERCENT ? 'warning' : 'good';
}

function markOf(state: AnchorState, colouring: Colouring): Partial<Look> & { tone: Tone; text: string } {
  const { status, rank, lossPercent } = state;
  switch (colouring) {
    case 'status':
      return { ...STATUS_LOOKS[status], text: t.common.status[status] };
    case 'rank':
      return rank
        ? { tone: RANK_TONES[rank.grade], text: t.explore.face.rank(rank) }
        : { tone: 'neutral', text: NO_VALUE };
    case 'loss':
      return { tone: lossTone(state), text: formatAgainstDesign(lossPercent) };
  }
}

interface FaceCellProps {
  site: string;
  id: string;
  state: AnchorState;
  silent: boolean;
  colouring: Colouring;
}

/** What the colour says is also written. A silent sensor is never shown as sound. */
export function FaceCell({ site, id, state, silent, colouring }: FaceCellProps): JSX.Element {
  const { tone, icon, text } = markOf(state, colouring);
  const unvouched = silent && tone === 'good';
  return (
    <div class={`face-cell tone-${unvouched ? 'neutral' : tone}`}>
      <Link to={paths.anchor(site, id)}>{id}</Link>
      {!(unvouched && colouring === 'status') && (
        <strong>
          {icon && <Icon name={icon} />}
          {text}
        </strong>
      )}
      {silent && <strong>{t.common.silent}</strong>}
      <span>{formatLoad(state.loadKn)}</span>
    </div>
  );
}
