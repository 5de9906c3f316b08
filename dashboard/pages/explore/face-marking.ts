import type { AnchorState } from '../../../server/api/geojson-views.js';
import type { Look, Tone } from '../../components/badge.js';
import { formatAgainstDesign, formatNumber, NO_VALUE } from '../../format.js';
import { STATUS_LOOKS } from '../../monitoring/status.js';
import { t } from '../../translations/index.js';

export const COLOURINGS = ['status', 'rank', 'loss'] as const;
export type Colouring = (typeof COLOURINGS)[number];

/** An anchor at the slider's time. */
export interface FaceAnchor extends AnchorState {
  id: string;
  silent: boolean;
}

/** What the grid and the drawing both show. */
export interface FaceView {
  site: string;
  colouring: Colouring;
  anchorOf: (id: string) => FaceAnchor;
}

/** `brief` is for a mark with no room for `text`. */
type Words = Partial<Pick<Look, 'icon'>> & { text: string; brief: string };

const RANK_TONES = { A: 'good', B: 'warning', C: 'danger', D: 'danger', E: 'danger' } as const;
const ARROWS = { high: '↑', low: '↓' };
const [SOME_LOSS_PERCENT, MUCH_LOSS_PERCENT] = [5, 10];
const WORST_FIRST: Tone[] = ['danger', 'warning', 'neutral', 'good'];

function lossTone({ lossPercent, status }: AnchorState): Tone {
  if (status === 'overload' || status === 'loss') return 'danger';
  if (lossPercent === null) return 'neutral';
  if (lossPercent > MUCH_LOSS_PERCENT) return 'danger';
  return lossPercent > SOME_LOSS_PERCENT ? 'warning' : 'good';
}

/** A silent sensor is never shown as sound. */
export function toneOf(anchor: FaceAnchor, colouring: Colouring): Tone {
  const { status, rank, silent } = anchor;
  const rankTone = rank ? RANK_TONES[rank.grade] : status === 'overload' ? 'danger' : 'neutral';
  const tone = colouring === 'status' ? STATUS_LOOKS[status].tone : colouring === 'rank' ? rankTone : lossTone(anchor);
  if (!silent || tone !== 'good') return tone;
  // Amber, as on its badge, unless amber stands for a rank or a loss.
  return colouring === 'status' ? 'warning' : 'neutral';
}

/** What the colour says is also written. Null where "OK" is withheld from a silent sensor. */
export function wordsOf({ status, rank, lossPercent, silent }: FaceAnchor, colouring: Colouring): Words | null {
  // A forecast past the tendon's strength has no rank or loss, only its status.
  if (colouring === 'status' || (status === 'overload' && lossPercent === null))
    return silent && status === 'ok'
      ? null
      : { icon: STATUS_LOOKS[status].icon, text: t.common.status[status], brief: '' };
  if (colouring === 'rank' && rank)
    return { text: t.explore.face.rank(rank), brief: rank.grade + (rank.side ? ARROWS[rank.side] : '') };
  if (colouring === 'rank' || lossPercent === null) return { text: NO_VALUE, brief: NO_VALUE };
  const brief = formatNumber(-lossPercent, {
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
    signDisplay: 'exceptZero',
  });
  return { text: formatAgainstDesign(lossPercent), brief };
}

/** Equally bad anchors keep their order. */
export function worstFirst(ids: string[], { anchorOf, colouring }: FaceView): string[] {
  const tones = ids.map((id) => toneOf(anchorOf(id), colouring));
  return WORST_FIRST.flatMap((tone) => ids.filter((_, index) => tones[index] === tone));
}
