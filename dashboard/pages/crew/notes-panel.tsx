import type { AnchorView } from '../../../server/api/views.js';

export function FieldNotesPanel(_props: { view: AnchorView }): null {
  return null;
}
