import type { JSX } from 'preact';
import type { Trace } from './spec.js';

interface LegendProps {
  traces: Trace[];
  hidden: string[];
  onChange: (hidden: string[]) => void;
}

/** Each entry is a button that hides or shows its trace. */
export function Legend({ traces, hidden, onChange }: LegendProps): JSX.Element {
  const toggle = (label: string): void =>
    onChange(hidden.includes(label) ? hidden.filter((other) => other !== label) : [...hidden, label]);
  return (
    <div class="legend">
      {traces.map(({ label, style, colour }) => (
        <button key={label} type="button" aria-pressed={!hidden.includes(label)} onClick={() => toggle(label)}>
          <span class={`swatch ${style}`} style={{ color: `var(--${colour})` }} aria-hidden="true" />
          {label}
        </button>
      ))}
    </div>
  );
}
