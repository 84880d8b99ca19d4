export const SIZE = 6;
export const MINES = 6;

/** The cells that touch this one, sideways or at a corner. */
export function neighbours([row, column]: number[]): number[][] {
  const cells = [];
  for (const r of [row - 1, row, row + 1]) {
    for (const c of [column - 1, column, column + 1]) {
      const onBoard = r >= 0 && r < SIZE && c >= 0 && c < SIZE;
      if (onBoard && (r !== row || c !== column)) cells.push([r, c]);
    }
  }
  return cells;
}

/** Scatters the mines, keeping clear of the first cell opened. */
export function layMines(first: number[]): Set<string> {
  const keepClear = [first, ...neighbours(first)].map(String);
  const anywhere = (): number => Math.floor(Math.random() * SIZE);
  const mines = new Set<string>();
  while (mines.size < MINES) {
    const cell = String([anywhere(), anywhere()]);
    if (!keepClear.includes(cell)) mines.add(cell);
  }
  return mines;
}

export function countAround(cell: number[], mines: Set<string>): number {
  return neighbours(cell).filter((next) => mines.has(String(next))).length;
}
