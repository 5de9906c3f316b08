import './controls.css';
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

interface SelectProps {
  label: string;
  /** Values, or their names by value. */
  options: string[] | Record<string, string>;
  /** The name of the empty value, if there is one. */
  blank?: string;
  hint?: string;
  required?: boolean;
  value: string;
  onInput: (value: string) => void;
}

export function Select({ label, options, blank, hint, onInput, ...attributes }: SelectProps): JSX.Element {
  const id = useId();
  const named = Array.isArray(options) ? options.map((value) => [value, value]) : Object.entries(options);
  return (
    <div class="field stack tight">
      <label for={id}>{label}</label>
      <select
        id={id}
        aria-describedby={hint && `${id}-hint`}
        onChange={(event) => onInput(event.currentTarget.value)}
        {...attributes}
      >
        {blank && <option value="">{blank}</option>}
        {named.map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
      {hint && (
        <p id={`${id}-hint`} class="muted">
          {hint}
        </p>
      )}
    </div>
  );
}
