import './surfaces.css';
import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';

interface CardProps {
  title?: ComponentChildren;
  /** Controls or badges beside the title. */
  aside?: ComponentChildren;
  children: ComponentChildren;
}

export function Card({ title, aside, children }: CardProps): JSX.Element {
  const titleId = useId();
  return (
    <section class="card" aria-labelledby={title ? titleId : undefined}>
      {title && (
        <header class="heading">
          <h2 id={titleId}>{title}</h2>
          {aside}
        </header>
      )}
      {children}
    </section>
  );
}
