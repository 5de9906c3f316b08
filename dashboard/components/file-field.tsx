import './controls.css';
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

interface FileFieldProps {
  label: string;
  hint?: string;
  accept?: string;
  required?: boolean;
  onChoose: (file: File | undefined) => void;
}

export function FileField({ label, hint, onChoose, ...attributes }: FileFieldProps): JSX.Element {
  const id = useId();
  return (
    <div class="field stack tight">
      <label for={id}>{label}</label>
      <input
        {...attributes}
        id={id}
        type="file"
        aria-describedby={hint && `${id}-hint`}
        onChange={(event) => onChoose(event.currentTarget.files?.[0])}
      />
      {hint && (
        <p id={`${id}-hint`} class="muted">
          {hint}
        </p>
      )}
    </div>
  );
}
