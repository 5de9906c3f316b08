/** False while the page has no heading yet. */
export function focusHeading(): boolean {
  const heading = document.querySelector<HTMLElement>('main h1');
  if (!heading) return false;
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
  return true;
}

/** Takes a keyboard or a screen reader to a new page, unless its user has moved on. The result gives up waiting. */
export function focusHeadingOnceShown(): () => void {
  const before = document.activeElement;
  const observer = new MutationObserver(() => {
    const hasMovedOn = document.activeElement !== before && document.activeElement !== document.body;
    if (hasMovedOn || focusHeading()) observer.disconnect();
  });
  if (!focusHeading()) observer.observe(document.body, { childList: true, subtree: true });
  return () => observer.disconnect();
}
