import type { ComponentChildren, JSX } from 'preact';
import { navigate, usePathname } from '../navigation/location.js';

export function Link({ to, children }: { to: string; children: ComponentChildren }): JSX.Element {
  const follow = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    navigate(to);
  };
  return (
    <a href={to} onClick={follow} aria-current={usePathname() === to ? 'page' : undefined}>
      {children}
    </a>
  );
}
