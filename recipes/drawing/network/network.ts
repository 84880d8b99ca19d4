/** Where each node is drawn. */
export const PLACES: Record<string, [number, number]> = {
  A: [8, 30],
  B: [28, 50],
  C: [30, 11],
  D: [50, 32],
  E: [70, 51],
  F: [70, 10],
  G: [92, 31],
};

/** Each link joins two nodes, and works both ways. */
export const LINKS = [
  ['A', 'B'],
  ['A', 'C'],
  ['B', 'D'],
  ['C', 'D'],
  ['D', 'E'],
  ['D', 'F'],
  ['E', 'F'],
  ['E', 'G'],
];

/** The fewest links from `start` to each node that it can reach. */
export function hopsFrom(start: string): Record<string, number> {
  const hops = { [start]: 0 };
  const queue = [start];
  // The loop also visits the nodes that are pushed while it runs.
  for (const node of queue) {
    const neighbours = LINKS.filter((link) => link.includes(node)).flat();
    for (const next of neighbours) {
      if (next in hops) continue;
      hops[next] = hops[node] + 1;
      queue.push(next);
    }
  }
  return hops;
}
