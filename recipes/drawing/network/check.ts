import { check, type DrawingHandle } from 'guilab/check';

const [GOLD, ORANGE, CORAL] = ['#ffd700', '#ffa500', '#f08080'];

const fills = (graph: DrawingHandle) =>
  graph.figures('circle').map(({ fill }) => fill);

export const example = check('Hops from A', async ({ run }) => {
  await (await run()).window().graph().clickAt([8, 30]);
});

export default [
  check('Nodes are coloured by their hops from the click', async (tools) => {
    const window = (await tools.run()).window();
    await window.graph().clickAt([8, 30]);
    window.expectText('The farthest from A is 4 hops away.');

    await window.graph().clickAt([50, 32]);
    window.expectText('The farthest from D is 2 hops away.');
    const wanted = [CORAL, ORANGE, ORANGE, GOLD, ORANGE, ORANGE, CORAL];
    tools.expectEqual('the colours of A to G', fills(window.graph()), wanted);
  }),

  check('A click on a link changes nothing', async ({ run, expectEqual }) => {
    const window = (await run()).window();
    const before = fills(window.graph());
    await window.graph().clickAt([70, 30]);
    window.expectText('Click a node.');
    expectEqual('the colours', fills(window.graph()), before);
  }),
];
