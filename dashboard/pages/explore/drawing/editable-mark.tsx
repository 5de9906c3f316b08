import type { JSX, TargetedPointerEvent } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { SheetMap, Spot } from './sheet-map.js';

/** A hand that moves less than this meant to select. */
const DRAG_PX = 4;

interface EditableMarkProps {
  sheet: SheetMap;
  anchor: string;
  left: number;
  top: number;
  named: boolean;
  chosen: boolean;
  onChoose: () => void;
  onMove: (to: Spot) => void;
}

/** For the pointer. The keyboard chooses an anchor from the editor's list, which spares it hundreds of tab stops. */
export function EditableMark({
  sheet,
  anchor,
  named,
  chosen,
  onChoose,
  onMove,
  ...place
}: EditableMarkProps): JSX.Element {
  const start = useRef<{ x: number; y: number } | null>(null);
  const [dragged, setDragged] = useState<Spot | null>(null);
  const isDrag = ({ clientX, clientY }: PointerEvent): boolean =>
    start.current !== null &&
    (dragged !== null || Math.hypot(clientX - start.current.x, clientY - start.current.y) > DRAG_PX);
  const grab = (event: TargetedPointerEvent<HTMLElement>): void => {
    if (event.button !== 0) return;
    start.current = { x: event.clientX, y: event.clientY };
    event.currentTarget.setPointerCapture(event.pointerId);
    sheet.map.dragging.disable();
  };
  const release = (): void => {
    start.current = null;
    setDragged(null);
    sheet.map.dragging.enable();
  };
  const drop = (event: PointerEvent): void => {
    if (isDrag(event)) onMove(sheet.spotUnder(event));
    else if (start.current) onChoose();
  };
  const { left, top } = (dragged && sheet.project([dragged]).at(0)) ?? place;
  return (
    <div
      class={`face-mark editable ${chosen ? 'chosen' : ''}`}
      style={{ left: `${left}px`, top: `${top}px` }}
      title={anchor}
      onPointerDown={grab}
      onPointerMove={(event) => isDrag(event) && setDragged(sheet.spotUnder(event))}
      onPointerUp={drop}
      onLostPointerCapture={release}
    >
      {(named || chosen) && anchor}
    </div>
  );
}
