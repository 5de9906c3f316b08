import './controls.css';
import './surfaces.css';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';

interface DialogProps {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}

/** Modal for as long as it is rendered. */
export function Dialog({ title, onClose, children }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // A long dialog whose first control is at its foot still opens at its title.
    if (element?.scrollTop) element.querySelector('h2')?.focus();
    // Closing before removal gives the focus back to the control that opened it.
    return () => element?.close();
  }, []);
  useLayoutEffect(() => {
    // The focused control may have given way to others, as a form does to its outcome.
    if (document.activeElement === document.body) dialog.current?.querySelector('h2')?.focus({ preventScroll: true });
  });
  return (
    <dialog ref={dialog} class="dialog" aria-labelledby={titleId} onClose={onClose}>
      <div class="stack">
        <h2 id={titleId} tabIndex={-1}>
          {title}
        </h2>
        {children}
      </div>
    </dialog>
  );
}
