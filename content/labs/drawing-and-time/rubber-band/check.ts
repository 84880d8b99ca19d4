import {
  check,
  type CheckTools,
  docComment,
  type DrawingHandle,
  fileHeader,
} from 'guilab/check';
import { waysOut } from '../../gui-basics/ways-out';
import { expectCorners } from '../corners';

type Point = [x: number, y: number];

/** Expects `count` boxes, one of them with these opposite corners. */
function expectBox(
  graph: DrawingHandle,
  count: number,
  [from, to]: Point[],
  { expect }: CheckTools,
): void {
  const boxes = graph.expectFigures('rectangle', count);
  const xs = [from[0], to[0]];
  const ys = [from[1], to[1]];
  const wanted = [
    Math.min(...xs),
    Math.max(...ys),
    Math.max(...xs),
    Math.min(...ys),
  ];
  const span = ([a, b]: Point[]) =>
    `from [${a.join(', ')}] to [${b.join(', ')}]`;
  expect(
    boxes.some(({ points }) => String(points) === String(wanted)),
    `a box ${span([from, to])}`,
    `the newest goes ${span(boxes[count - 1].points)}`,
  );
}

export const example = check('Example', async ({ call }) => {
  const window = (await call('rubberBand')).window();
  await window.graph().drag([30, 170], [160, 90]);
  await window.graph().drag([270, 30], [120, 120]);
  await window.click('Exit');
});

export default [
  fileHeader(),
  docComment('rubberBand'),

  check(
    'One box follows the pointer, and stays when it lets go',
    async (tools) => {
      const app = await tools.call('rubberBand');
      const graph = app.window().graph();
      expectCorners(graph, [300, 200], tools);
      const [width, height] = [
        tools.random.int(20, 250),
        tools.random.int(20, 150),
      ];
      const from: Point = [20, 30];
      const to: Point = [20 + width, 30 + height];

      await graph.drag(from, to, { hold: true });
      expectBox(graph, 1, [from, to], tools);
      app.expectNothingPrinted();
      await graph.release(to);
      expectBox(graph, 1, [from, to], tools);
      app.expectPrinted(`Box ${width} by ${height}`);
    },
  ),

  check('Each drag makes a new box, in any direction', async (tools) => {
    const app = await tools.call('rubberBand');
    const graph = app.window().graph();
    const drags: Point[][] = [
      [
        [10, 10],
        [90, 50],
      ],
      [
        [200, 150],
        [120, 110],
      ],
      [
        [40, 190],
        [120, 150],
      ],
    ];
    for (const [done, [from, to]] of drags.entries()) {
      await graph.drag(from, to);
      expectBox(graph, done + 1, [from, to], tools);
      app.expectPrinted('Box 80 by 40');
    }
  }),

  check('A box with no width or no height is thrown away', async (tools) => {
    const app = await tools.call('rubberBand');
    const graph = app.window().graph();
    await graph.clickAt([50, 50]);
    app.expectNothingPrinted();
    await graph.drag([60, 80], [160, 80]);
    app.expectNothingPrinted();
    await graph.drag([70, 20], [70, 90]);
    app.expectNothingPrinted();
    graph.expectFigures('rectangle', 0);

    await graph.drag([100, 100], [140, 120]);
    expectBox(
      graph,
      1,
      [
        [100, 100],
        [140, 120],
      ],
      tools,
    );
  }),

  ...waysOut(({ call }) => call('rubberBand')),
];
