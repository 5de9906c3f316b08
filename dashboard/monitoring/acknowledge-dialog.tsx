import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AlertView } from '../../server/api/views.js';
import { Dialog } from '../components/dialog.js';
import { Field } from '../components/field.js';
import { Form } from '../components/form.js';
import { send } from '../data/api.js';
import { refreshAll } from '../data/live.js';
import { t } from '../translations/index.js';

const MAX_COMMENT_CHARACTERS = 2000;

export function AcknowledgeDialog({ alert, onClose }: { alert: AlertView; onClose: () => void }): JSX.Element {
  const [comment, setComment] = useState('');
  const acknowledge = async (): Promise<void> => {
    await send('POST', `/alerts/${encodeURIComponent(alert.id)}/acknowledge`, { comment: comment.trim() });
    refreshAll();
    onClose();
  };
  return (
    <Dialog title={t.alerts.acknowledgeTitle(alert.anchor)} onClose={onClose}>
      <p>{alert.message}</p>
      <Form submitLabel={t.alerts.acknowledge} onSubmit={acknowledge} onCancel={onClose}>
        <Field
          kind="multiline"
          label={t.alerts.comment}
          hint={t.alerts.commentHint}
          value={comment}
          onInput={setComment}
          maxLength={MAX_COMMENT_CHARACTERS}
        />
      </Form>
    </Dialog>
  );
}
