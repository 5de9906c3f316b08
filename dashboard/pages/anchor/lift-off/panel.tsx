import type { AnchorView } from '../../../../server/api/views.js';

export function LiftOffPanel(_props: { view: AnchorView }): null {
  return null;
}
