import { check } from 'guilab/check';

export default [
  check('A shape keeps its distance from the pointer', async (tools) => {
    const board = (await tools.run()).window().graph();
    await board.drag([50, 60], [90, 40]);
    const { center } = board.figure('rectangle');
    tools.expectEqual('the centre of the square', center, [130, 80]);
    const front = board.figures().at(-1)?.shape;
    tools.expectEqual('the front figure', front, 'rectangle');
  }),

  check('Where two overlap, the front one moves', async (tools) => {
    const board = (await tools.run()).window().graph();
    await board.drag([130, 130], [230, 150]);
    tools.expectEqual('the circle', board.figure('circle').center, [250, 160]);
    const square = board.figure('rectangle').center;
    tools.expectEqual('the square', square, [90, 100]);
  }),

  check('A drag that starts on nothing moves nothing', async (tools) => {
    const board = (await tools.run()).window().graph();
    await board.drag([260, 60], [260, 70]);
    const before = board.figures();
    await board.drag([10, 100], [130, 100]);
    tools.expectEqual('the figures', board.figures(), before);
  }),
];
