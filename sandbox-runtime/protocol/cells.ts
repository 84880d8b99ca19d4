// A row of a table travels as one string. With a string for each cell, a large table spends most of its time in the
// garbage collector, on both sides.

/** ASCII's unit separator, which nothing shows. */
const SEPARATOR = '\x1f';

export const joinCells = (cells: readonly string[]): string =>
  cells.map((cell) => (cell.includes(SEPARATOR) ? cell.replaceAll(SEPARATOR, ' ') : cell)).join(SEPARATOR);

export const splitCells = (row = ''): string[] => row.split(SEPARATOR);
