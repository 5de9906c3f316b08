import './feedback.css';
import type { ComponentChildren, JSX } from 'preact';
import { Icon, type IconName } from './icon.js';

export type Tone = 'danger' | 'warning' | 'good' | 'neutral';

export interface Look {
  tone: Tone;
  icon: IconName;
}

/** Always a shape and words as well as a colour. */
export function Badge({ tone, icon, children }: Look & { children: ComponentChildren }): JSX.Element {
  return (
    <span class={`badge tone-${tone}`}>
      <Icon name={icon} />
      {children}
    </span>
  );
}
