import type { AnchorView } from '../../../../server/api/views.js';

export function RetensionPanel(_props: { view: AnchorView }): null {
  return null;
}
