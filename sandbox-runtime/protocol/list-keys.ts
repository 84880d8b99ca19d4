/** Where a key moves the cursor of a list of `count` rows, or `undefined` if it does not. -1 is "on no row yet". */
export function positionAfterKey(key: string, current: number, count: number, pageSize: number): number | undefined {
  const moves = new Map([
    ['ArrowDown', current + 1],
    ['ArrowUp', current - 1],
    ['PageDown', current + pageSize],
    ['PageUp', current - pageSize],
    ['Home', 0],
    ['End', count - 1],
  ]);
  const wanted = moves.get(key);
  return wanted === undefined || count === 0 ? undefined : Math.max(0, Math.min(count - 1, wanted));
}
