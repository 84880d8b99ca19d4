export interface Bins {
  middles: number[];
  counts: number[];
  width: number;
}

function rangeOf(values: readonly number[]): [number, number] {
  if (values.length === 0) return [0, 1];
  const least = values.reduce((one, other) => Math.min(one, other));
  const most = values.reduce((one, other) => Math.max(one, other));
  return least === most ? [least - 0.5, most + 0.5] : [least, most];
}

/** Counts values in bins of equal width. A bin holds its lower edge; the last holds its upper edge too. */
export function countInBins(values: readonly number[], bins: number, [from, to] = rangeOf(values)): Bins {
  const width = (to - from) / bins;
  const counts = new Array<number>(bins).fill(0);
  for (const value of values) {
    if (value < from || value > to) continue;
    // Without the allowance, rounding would put a value that is on an edge, such as 0.3 of 1, in the bin below.
    const bin = Math.min(bins - 1, Math.floor((value - from) / width + 1e-9));
    counts[bin] = (counts[bin] ?? 0) + 1;
  }
  return { middles: counts.map((_, bin) => from + (bin + 0.5) * width), counts, width };
}
