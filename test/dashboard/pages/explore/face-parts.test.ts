import { expect, test } from 'vitest';
import { partsOf } from '../../../../dashboard/pages/explore/face-parts.js';

test.each([
  [0, 0],
  [10, 20],
  [1, 1001],
  [1001, 1],
  [45, 45],
])('a face of %i rows and %i columns is cut into small parts that hold each anchor once', (rows, columns) => {
  const cells = Array.from({ length: rows * columns }, (_, index) => ({
    row: 1 + Math.floor(index / columns),
    column: 1 + (index % columns),
  }));
  const parts = partsOf(cells);
  expect(parts.flat().sort((a, b) => a.row - b.row || a.column - b.column)).toEqual(cells);
  expect(Math.max(...parts.map((part) => part.length))).toBeLessThanOrEqual(200);
  expect(parts.length === 1).toBe(cells.length <= 200);
});
