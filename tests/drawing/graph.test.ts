import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { errorOf, printed, run } from '../support/programs';
import { inspect } from './inspect';

/** Two pixels to a unit, with the origin in the middle. */
const graph = (options = '') => `
  const graph = sg.Graph([400, 200], [-100, -50], [100, 50], { key: 'G', ${options} });
  const window = sg.Window('Graph', [[graph], [sg.Button('Go')]]);`;

const ECHO = `while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;
  console.log(JSON.stringify([event, ...Object.values(values)]));
}`;

test('each figure lands where its own coordinates say', () =>
  inspect(
    `${graph(`backgroundColor: 'white'`)}
     graph.drawLine([-10, 0], [10, 20], 'red', 3);
     graph.drawCircle([1 / 4, -20], 5, { fillColor: 'gold' });
     graph.drawRectangle([10, -10], [0, 10]);
     graph.drawOval([0, 10], [40, 0], 'blue', 'green');
     graph.drawPolygon([[0, 0], [10, 0], [5, 8]], { fillColor: 'red', lineWidth: 2 });
     graph.drawArc([-10, 10], [10, -10], 90, 45, { style: 'arc', fillColor: 'red' });
     graph.drawPoint([3, 4], 2);
     graph.drawText(42, { location: [7, 8], color: 'navy' });
     graph.drawImage({ data: sg.DEFAULT_BASE64_ICON, location: [0, 28], subsample: 2 });
     graph.update('black');
     graph.drawLines([[0, 0], [1, 1], [2, 0]]);
     await window.read();`,
    (app) =>
      expect(app.window().graph().figures()).toMatchObject([
        {
          shape: 'line',
          points: [
            [-10, 0],
            [10, 20],
          ],
          stroke: '#ff0000',
        },
        { shape: 'circle', center: [0.25, -20], radius: 5, fill: '#ffd700', stroke: undefined },
        {
          shape: 'rectangle',
          points: [
            [0, 10],
            [10, -10],
          ],
          fill: undefined,
          stroke: '#000000',
        },
        { shape: 'oval', width: 40, height: 10, fill: '#0000ff', stroke: '#008000' },
        { shape: 'polygon', center: [5, 4], stroke: '#000000' },
        { shape: 'arc', arc: { start: 45, extent: 90 }, fill: undefined },
        { shape: 'point', center: [3, 4], radius: 1 },
        { shape: 'text', text: '42', center: [7, 8], fill: '#000080' },
        {
          shape: 'image',
          points: [
            [0, 28],
            [14, 14],
          ],
        },
        { shape: 'line', width: 2, stroke: '#ffffff' },
      ]),
  ));

test('a canvas draws in pixels from its top left corner, and is null in values', async () => {
  expect(
    await printed(`
      const canvas = sg.Canvas({ size: [50, 50] });
      const window = sg.Window('Canvas', [[canvas, sg.Input('a')]]);
      const ball = canvas.drawCircle([10, 20], 5);
      canvas.move(1, 2);
      console.log(JSON.stringify([canvas.getBoundingBox(ball), (await window.read())[1]]));`),
  ).toEqual(['[[[6,17],[16,27]],{"0":null,"1":"a"}]']);
});

test('hit tests follow the shape, its fill, its moves and its order', async () => {
  const lines = await printed(`${graph()}
    const at = (x, y) => console.log(graph.getFiguresAtLocation([x, y]).join() || 'none');
    const disc = graph.drawCircle([0, 0], 10, 'red');
    graph.drawCircle([0, 0], 20);
    graph.drawPolygon([[40, 0], [60, 0], [60, 20], [50, 2], [40, 20]], 'red');
    graph.drawLines([[-90, 0], [-70, 0], [-70, 20]]);
    graph.drawArc([-60, 40], [-40, 20], 90, 0, { fillColor: 'red' });
    graph.drawText('Upright', [80, -40], { angle: 90, textLocation: sg.TEXT_LOCATION_LEFT });
    at(0, 0); at(9, 9); at(0, 20); at(42, 5); at(50, 12); at(-80, 0.5); at(-80, 10); at(-47, 33); at(-53, 33); at(80, -25); at(92, -40);
    graph.moveFigure(disc, 0, 20); at(0, 0); at(0, 20);
    graph.bringFigureToFront(disc); at(0, 20);
    graph.sendFigureToBack(disc); at(0, 20);
    graph.relocateFigure(disc, 50, -10); console.log(JSON.stringify(graph.getBoundingBox(disc)));
    graph.deleteFigure(disc); graph.deleteFigure(disc); graph.deleteFigure(null); graph.moveFigure(disc, 1, 1); at(60, -20);`);
  expect(lines.join(' ')).toBe('1 none 2 3 none 4 none 5 none 6 none none 1,2 2,1 1,2 [[50,-10],[70,-30]] none');
});

test('whatever is done to the figures between flushes, the screen agrees with a plain list', async () => {
  const step = fc.tuple(
    fc.constantFrom(
      'draw',
      'draw',
      'many',
      'delete',
      'move',
      'front',
      'back',
      'rename',
      'thin',
      'erase',
      'flush',
      'flush',
    ),
    fc.nat(50),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 60 }), async (steps) => {
      let list: { id: number; text: string; x: number }[] = [];
      let lastId = 0;
      const draw = () => (
        list.push({ id: ++lastId, text: 'new', x: lastId }),
        `graph.drawText('new', [${lastId}, 0]);`
      );
      const code = steps.map(([kind, pick]) => {
        if (kind === 'draw' || kind === 'many') return Array.from({ length: kind === 'many' ? 70 : 1 }, draw).join('');
        if (kind === 'flush') return 'window.refresh();';
        if (kind === 'erase') return ((list = []), 'graph.erase();');
        if (kind === 'thin')
          return list
            .splice(2)
            .map(({ id }) => `graph.deleteFigure(${id});`)
            .join('');
        const figure = list[pick % list.length];
        if (!figure) return '';
        const others = list.filter((other) => other !== figure);
        if (kind === 'move') return ((figure.x += pick), `graph.moveFigure(${figure.id}, ${pick}, 0);`);
        if (kind === 'rename')
          return ((figure.text = `${pick}`), `graph.updateFigure(${figure.id}, { text: ${pick} });`);
        list = { delete: others, front: [...others, figure], back: [figure, ...others] }[kind];
        return `graph.${{ delete: 'deleteFigure', front: 'bringFigureToFront', back: 'sendFigureToBack' }[kind]}(${figure.id});`;
      });
      await inspect(`${graph()}${code.join('\n')} await window.read();`, (app) => {
        const drawing = app.window().graph();
        expect(drawing.figures().map(({ text, center }) => [text, center[0]])).toEqual(
          list.map(({ text, x }) => [text, x]),
        );
        expect(drawing.looks.figures?.length ?? 0).toBeLessThanOrEqual(2 * list.length + 100);
      });
    }),
    { seed: 7, numRuns: 25 },
  );
});

describe('events', () => {
  test('a drag reports each point and then the release; a move, only if asked', () =>
    inspect(`${graph('dragSubmits: true, motionEvents: true')}${ECHO}`, async (app) => {
      await app.window().graph().drag([0, 0], [8, -4]);
      await app.window().graph().pointAt([-0.5, 0.5]);
      app.expectPrinted(
        '["G",[0,0]]',
        '["G",[2,-1]]',
        '["G",[4,-2]]',
        '["G",[6,-3]]',
        '["G",[8,-4]]',
        '["G+UP",[8,-4]]',
        '["G+MOVE",[-1,0]]',
      );
      await expect(app.window().graph().clickAt([101, 0])).rejects.toThrow('it goes from [-100, -50] to [100, 50]');
    }));

  test('a busy program gets the press, the latest point and the release', () =>
    inspect(`${graph('dragSubmits: true')} await sg.sleep(60_000); ${ECHO}`, async (app) => {
      await app.window().graph().drag([0, 0], [8, -4]);
      await app.wait(60_000);
      app.expectPrinted('["G",[0,0]]', '["G",[8,-4]]', '["G+UP",[8,-4]]');
    }));

  test('array keys, exact points and changed coordinates', async () => {
    const lines = await printed(
      `const graph = sg.Graph({ canvasSize: [100, 100], graphBottomLeft: [0, 0], graphTopRight: [9, 9], key: [1, 2], dragSubmits: true, floatValues: true });
       const window = sg.Window('Graph', [[graph]]);
       graph.changeCoordinates([0, 1], [1, 0]); graph.setSize([300, 70]); ${ECHO}`,
      [{ click: [1, 2], at: [0.125, 0.3] }],
    );
    expect(lines).toEqual(['[[1,2],[0.125,0.3]]', '[[[1,2],"+UP"],[0.125,0.3]]']);
  });

  test('a graph without events ignores clicks, and an action must be on it', async () => {
    expect(await printed(graph() + ECHO, [{ click: 'G', at: [1, 1] }, { click: 'Go' }])).toEqual([
      '["Go",[null,null]]',
    ]);
    expect((await run(graph() + ECHO, [{ click: 'G', at: [0, 51] }])).actionsError).toContain('outside the graph');
  });
});

test('askText ends with Enter, Escape, a click elsewhere or the X', () =>
  inspect(
    `${graph('enableEvents: true')}
     while (true) {
       const [event, values] = await window.read();
       if (event === sg.WIN_CLOSED) break;
       console.log(event === 'G' ? await graph.askText(values.G, { defaultText: '>' }) : event);
     }`,
    async (app) => {
      const window = app.window();
      const start = async (text: string) => {
        await window.graph().clickAt([10, 10]);
        await window.input().type(text);
      };
      await start('one\n');
      expect([window.has('input'), window.graph().focused]).toEqual([false, true]);
      await start('two');
      expect(window.graph().looks.entryAt).toEqual([220, 80]);
      await window.press('Escape');
      await start('three');
      await start('four');
      await window.click('Go');
      await start('five');
      await window.close();
      app.expectPrinted('>one', 'null', '>three', '>four', 'Go', 'null');
      app.expectFinished();
    },
  ));

test.each([
  ['sg.Graph([100, 100])', 'Graph needs its graphBottomLeft'],
  ['sg.Graph([100, 100], [0, 5], [9, 5])', 'leave it no height'],
  ['graph.drawCircle([0, 0])', 'drawCircle needs its radius'],
  ['graph.drawCircle([0, 0], -1)', '0 or more'],
  ['graph.drawLine([0, NaN], [1, 1])', 'two numbers'],
  ['graph.drawLine([0, 0], [1, 1], { fillColor: "red" })', 'no option named fillColor'],
  ['graph.drawPoint((await window.read(0))[1].G)', 'until it has been clicked'],
  ['graph.moveFigure(graph.getFiguresAtLocation([0, 0]), 1, 1)', 'array of ids'],
  ['graph.updateFigure(graph.drawLine([0, 0], [1, 1]), { text: "a" })', 'a line, which has no text'],
  ['graph.drawImage({ location: [0, 0] })', 'needs a picture'],
])('%s is explained', async (code, words) => {
  const { message, hint } = await errorOf(`${graph()}${code};`);
  expect(`${message} ${hint}`).toContain(words);
});
