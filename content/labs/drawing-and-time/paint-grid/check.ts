import {
  type App,
  check,
  type CheckTools,
  docComment,
  type DrawingHandle,
  fileHeader,
} from 'guilab/check';
import { waysOut } from '../../gui-basics/ways-out';
import { expectCorners } from '../corners';

type Cell = [x: number, y: number];

const nameOf = ([x, y]: Cell): string => `[${x}, ${y}]`;
const listOf = (cells: Iterable<string>): string =>
  [...cells].sort().join(' and ');

/** The cells that look black. A square of another colour on top clears one. */
function paintedCells(graph: DrawingHandle): Set<string> {
  const painted = new Set<string>();
  for (const { center, width, height, fill } of graph.figures('rectangle')) {
    if (width !== 1 || height !== 1 || !fill) continue;
    const cell = nameOf([center[0] - 0.5, center[1] - 0.5]);
    if (fill === '#000000') painted.add(cell);
    else painted.delete(cell);
  }
  return painted;
}

/** Clicks in the middle of each cell, and looks after every click. */
async function play(
  app: App,
  cells: Cell[],
  { expect }: CheckTools,
): Promise<void> {
  const graph = app.window().graph();
  const wanted = new Set<string>();
  for (const [x, y] of cells) {
    await graph.clickAt([x + 0.5, y + 0.5]);
    if (!wanted.delete(nameOf([x, y]))) wanted.add(nameOf([x, y]));
    const shown = listOf(paintedCells(graph));
    expect(
      shown === listOf(wanted),
      wanted.size > 0
        ? `the painted cells to be ${listOf(wanted)}`
        : 'no cell to be painted',
      shown
        ? `they are ${shown}`
        : 'none is painted with a black square, 1 by 1',
    );
    app.expectPrinted(`${wanted.size} painted`);
  }
}

export const example = check('Example', async ({ call }) => {
  const window = (await call('paintGrid', 8, 6)).window();
  for (const [x, y] of [
    [2, 4],
    [5, 4],
    [4, 3],
    [4, 3],
    [3, 1],
    [4, 1],
  ]) {
    await window.graph().clickAt([x + 0.5, y + 0.5]);
  }
  await window.click('Exit');
});

export default [
  fileHeader(),
  docComment('paintGrid'),

  check('By default the grid is 8 by 6, and empty', async (tools) => {
    const graph = (await tools.call('paintGrid')).window().graph();
    expectCorners(graph, [8, 6], tools);
    const shown = listOf(paintedCells(graph));
    tools.expect(!shown, 'no cell to be painted yet', `these are: ${shown}`);
  }),

  check('Clicks paint a cell, clear it, and paint it again', async (tools) => {
    const cell: Cell = [2, 1];
    await play(await tools.call('paintGrid', 4, 3), [cell, cell, cell], tools);
  }),

  check('Every cell is painted and cleared on its own', async (tools) => {
    const [columns, rows] = [tools.random.int(13, 15), 12];
    const app = await tools.call('paintGrid', columns, rows);
    expectCorners(app.window().graph(), [columns, rows], tools);
    const cells: Cell[] = [
      [1, 11],
      [11, 1],
      [1, 1],
      [0, 0],
      [columns - 1, 11],
    ];
    await play(app, [...cells, ...tools.random.shuffle(cells)], tools);
  }),

  ...waysOut(({ call }) => call('paintGrid')),
];
