import type { SceneNode } from './scene';

/**
 * The Text that a sighted user would read as the label of one of a container's children: the one to its left, or else
 * the one above it. A screen reader and a checker both go by this.
 */
export function labelAmong<T extends { node: SceneNode }>(rows: T[][], rowIndex: number, index: number): T | undefined {
  const row = rows[rowIndex] ?? [];
  let left = index - 1;
  while (row[left]?.node.kind === 'spacer') left--;
  if (row[left]?.node.kind === 'text') return row[left];
  const above = rows[rowIndex - 1] ?? [];
  const isHeadingRow = above.every(({ node }) => node.kind === 'text');
  return isHeadingRow && (index === 0 || above.length === row.length) ? above[index] : undefined;
}
