import type { Extent, Point, TimeWindow } from './spec.js';

const HEADROOM = 0.1;

/** Pairs two columns, leaving out missing values. */
export function toPoints(timeMs: number[], values: (number | null)[]): Point[] {
  return values.flatMap((y, index) => (y === null ? [] : [{ x: timeMs[index], y }]));
}

export function within(points: Point[], { fromMs, toMs }: TimeWindow): Point[] {
  return points.filter(({ x }) => x >= fromMs && x <= toMs);
}

export function extentOf(values: number[]): Extent {
  const min = values.reduce((a, b) => Math.min(a, b));
  const max = values.reduce((a, b) => Math.max(a, b));
  return { min: min - HEADROOM * (max - min), max: max + HEADROOM * (max - min) };
}

/** The longest step that a line may bridge: several usual intervals, or too short to see at this scale. */
export function longestStepMs(points: Point[], { fromMs, toMs }: TimeWindow): number {
  const steps = points
    .slice(1)
    .map(({ x }, index) => x - points[index].x)
    .sort((a, b) => a - b);
  return Math.max(6 * (steps[steps.length >> 1] ?? 0), (toMs - fromMs) / 100);
}
