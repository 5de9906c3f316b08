import './feedback.css';
import type { JSX } from 'preact';

export function Empty({ title, hint }: { title: string; hint?: string }): JSX.Element {
  return (
    <div class="empty">
      <p>{title}</p>
      {hint && <p class="muted">{hint}</p>}
    </div>
  );
}
