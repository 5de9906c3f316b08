/** More than this cannot be told apart on a screen, and would make the slider slow. */
export const MOST_MARKS = 400;

const HEIGHT_PX = 22;
const CHARACTER_PX = 8;

/** Whether labels that hold their ids, and `extraPx` besides, would cover each other. */
export function isCrowded(marks: { anchor: string; left: number; top: number }[], extraPx: number): boolean {
  return marks.some((one, index) =>
    marks.some(
      (other, otherIndex) =>
        otherIndex > index &&
        Math.abs(one.top - other.top) < HEIGHT_PX &&
        Math.abs(one.left - other.left) < extraPx + (CHARACTER_PX * (one.anchor.length + other.anchor.length)) / 2,
    ),
  );
}
