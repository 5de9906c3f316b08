import './surfaces.css';
import type { JSX } from 'preact';

export interface Fact {
  label: string;
  value: string;
  detail?: string;
}

/** Named values: as `lines` inside a card, or as the large `tiles` that head a page. */
export function Facts({ facts, layout = 'lines' }: { facts: Fact[]; layout?: 'lines' | 'tiles' }): JSX.Element {
  return (
    <dl class={`facts-${layout}`}>
      {facts.map(({ label, value, detail }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd class="value">{value}</dd>
          {detail && <dd class="muted">{detail}</dd>}
        </div>
      ))}
    </dl>
  );
}
