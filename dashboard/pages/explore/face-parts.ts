interface Place {
  row: number;
  column: number;
}

const MOST_CELLS = 200;
const MOST_ROWS = 20;

function groupsBy<Cell>(cells: Cell[], numberOf: (cell: Cell) => number): Cell[][] {
  const groups: Cell[][] = [];
  for (const cell of cells) (groups[numberOf(cell)] ??= []).push(cell);
  return groups.filter(Boolean);
}

/** A face too large to draw at once, as blocks of whole columns. Each block is in reading order. */
export function partsOf<Cell extends Place>(cells: Cell[]): Cell[][] {
  if (cells.length <= MOST_CELLS) return [cells];
  return groupsBy(cells, ({ row }) => Math.floor((row - 1) / MOST_ROWS)).flatMap((band) => {
    const parts: Cell[][] = [[]];
    for (const column of groupsBy(band, (cell) => cell.column)) {
      if (parts[parts.length - 1].length + column.length > MOST_CELLS) parts.push([]);
      parts[parts.length - 1].push(...column);
    }
    return parts.map((part) => part.sort((a, b) => a.row - b.row || a.column - b.column));
  });
}
