import type { CheckTools, DrawingHandle } from 'guilab/check';

/** Every exercise here has [0, 0] at the bottom left. */
export function expectCorners(
  graph: DrawingHandle,
  topRight: number[],
  { expectEqual }: CheckTools,
): void {
  const { corners } = graph;
  expectEqual(
    'the bottom left corner of the graph',
    corners.bottomLeft,
    [0, 0],
  );
  expectEqual('the top right corner of the graph', corners.topRight, topRight);
}
