import type { Props } from './props';

/** Whether the row has rows under it. */
export const isBranch = ({ depths = [] }: Props, index: number): boolean =>
  (depths[index + 1] ?? 0) > (depths[index] ?? 0);

/** The row that `index` lies directly under, or -1 at the top. */
export function parentRow({ depths = [] }: Props, index: number): number {
  let row = index - 1;
  while (row >= 0 && (depths[row] ?? 0) >= (depths[index] ?? 0)) row--;
  return row;
}

/** The rows of a tree that are in no closed branch. */
export function shownTreeRows({ depths = [], expanded = [] }: Props): number[] {
  const open = new Set(expanded);
  const shown: number[] = [];
  let closedAt = Infinity;
  depths.forEach((depth, index) => {
    if (depth > closedAt) return;
    closedAt = open.has(index) ? Infinity : depth;
    shown.push(index);
  });
  return shown;
}
