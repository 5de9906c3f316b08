import './controls.css';
import './surfaces.css';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';

interface DialogProps {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}

/** Not focusable from the start, or the browser would choose it over the first control. */
function focusTitle(dialog: HTMLElement | null, options?: FocusOptions): void {
  const title = dialog?.querySelector('h2');
  title?.setAttribute('tabindex', '-1');
  title?.focus(options);
}

/** Modal for as long as it is rendered. */
export function Dialog({ title, onClose, children }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // A long dialog whose first control is at its foot still opens at its title.
    if (element?.scrollTop) focusTitle(element);
    // Closing before removal gives the focus back to the control that opened it.
    return () => element?.close();
  }, []);
  useLayoutEffect(() => {
    // The focused control may have given way to others, as a form does to its outcome.
    if (document.activeElement === document.body) focusTitle(dialog.current, { preventScroll: true });
  });
  return (
    <dialog ref={dialog} class="dialog" aria-labelledby={titleId} onClose={onClose}>
      <div class="stack">
        <h2 id={titleId}>{title}</h2>
        {children}
      </div>
    </dialog>
  );
}
