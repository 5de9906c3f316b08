import './controls.css';
import type { JSX } from 'preact';

interface ChoiceProps<Value extends string> {
  label: string;
  options: readonly Value[];
  names: Record<Value, string>;
  value: Value | null;
  onChange: (value: Value) => void;
}

/** One of a few options, all in view. */
export function Choice<Value extends string>({
  label,
  options,
  names,
  value,
  onChange,
}: ChoiceProps<Value>): JSX.Element {
  return (
    <div class="choice" role="group" aria-label={label}>
      {options.map((option) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {names[option]}
        </button>
      ))}
    </div>
  );
}
