import type { LeafletKeyboardEvent, LeafletMouseEvent } from 'leaflet';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { SheetMap, Spot } from './sheet-map.js';

const ARROWS: Partial<Record<string, [right: number, down: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const [STEP_PX, LONG_STEP_PX] = [4, 40];

/** Reports the spot that is clicked, or at which Enter is pressed. Gives the keyboard's cross, and a way to put it. */
export function usePointing(
  sheet: SheetMap | undefined,
  onPoint: (spot: Spot) => void,
): [Spot | undefined, (spot: Spot) => void] {
  const [cross, setCross] = useState<Spot>();
  useLayoutEffect(() => {
    if (!sheet) return;
    const { map } = sheet;
    // Its arrow keys would pan, and here they move the cross.
    map.keyboard.disable();
    const handlers = {
      click: ({ originalEvent: event }: LeafletMouseEvent): void => {
        if ((event.target as Element).closest('.face-mark')) return;
        setCross(sheet.spotUnder(event));
        onPoint(sheet.spotUnder(event));
      },
      keydown: ({ originalEvent: event }: LeafletKeyboardEvent): void => {
        if (event.target !== map.getContainer() || event.ctrlKey || event.metaKey || event.altKey) return;
        const [arrow, stepPx, at] = [ARROWS[event.key], event.shiftKey ? LONG_STEP_PX : STEP_PX, cross ?? sheet.centre];
        if (arrow) setCross(sheet.step(at, arrow[0] * stepPx, arrow[1] * stepPx));
        else if (event.key === 'Enter' || event.key === ' ') onPoint(at);
        else if (['+', '=', '-'].includes(event.key)) {
          sheet.zoomBy(event.key === '-' ? -1 : 1);
          sheet.step(at, 0, 0);
        } else return;
        event.preventDefault();
      },
    };
    map.on(handlers);
    return () => void map.off(handlers);
  });
  return [cross, setCross];
}
