/** GET …/anchors/{anchor}/notes gives `{ notes: FieldNoteView[] }`, newest first. */
export interface FieldNoteView {
  id: string;
  at: string;
  by: string;
  text: string;
  /** It is at …/notes/{id}/photo. */
  hasPhoto: boolean;
}
