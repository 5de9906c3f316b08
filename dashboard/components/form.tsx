import type { ComponentChildren, JSX } from 'preact';
import { useAction } from '../data/use-action.js';
import { t } from '../translations/index.js';
import { Button } from './button.js';
import { Notice } from './notice.js';

interface FormProps {
  submitLabel: string;
  onSubmit: () => Promise<void>;
  onCancel?: () => void;
  children: ComponentChildren;
}

/** Sends once at a time. On failure it shows why, and keeps what was typed. */
export function Form({ submitLabel, onSubmit, onCancel, children }: FormProps): JSX.Element {
  const { busy, problem, run } = useAction(onSubmit);
  const submit = (event: Event): void => {
    event.preventDefault();
    run();
  };
  return (
    <form class="stack" onSubmit={submit}>
      {children}
      {problem && <Notice tone="danger" title={problem} />}
      <div class="row end">
        {onCancel && <Button onClick={onCancel}>{t.common.cancel}</Button>}
        <Button type="submit" variant="primary" disabled={busy}>
          {submitLabel}
        </Button>
      </div>
    </form>
  );
}
