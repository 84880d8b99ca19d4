import {
  check,
  type CheckTools,
  docComment,
  fileHeader,
  type WindowHandle,
} from 'guilab/check';
import { waysOut } from '../ways-out';

/** The values on the window's one line, which must be as the task describes. */
function expectLine(
  window: WindowHandle,
  points: number,
  { expect }: CheckTools,
): number[] {
  const plot = window.plot();
  const { ys } = plot.line();
  expect(
    ys.length === points,
    `${points} points on the line`,
    `it has ${ys.length}`,
  );
  const stray = ys.find((y) => !Number.isInteger(y) || y < 0 || y > 100);
  expect(
    stray === undefined,
    'only whole numbers from 0 to 100',
    `one of them is ${stray}`,
  );
  plot.expectLabels('Sample', 'Value');
  return ys;
}

export const example = check('Example', async ({ call }) => {
  const window = (await call('plotWindow', 20)).window();
  await window.click('Redraw');
  await window.click('Redraw');
  await window.click('Exit');
});

export default [
  fileHeader(),
  docComment('plotWindow'),

  check('By default it plots 20 points on labelled axes', async (tools) => {
    expectLine((await tools.call('plotWindow')).window(), 20, tools);
  }),

  check('The values are random, and reach from 0 to 100', async (tools) => {
    // With this many, a right answer misses an end less than once in a billion runs.
    const many = 5000;
    const first = expectLine(
      (await tools.call('plotWindow', many)).window(),
      many,
      tools,
    );
    const [min, max] = [Math.min(...first), Math.max(...first)];
    tools.expect(
      min === 0 && max === 100,
      'so many values to include both 0 and 100',
      `they go from ${min} to ${max}`,
    );

    const second = expectLine(
      (await tools.call('plotWindow', many)).window(),
      many,
      tools,
    );
    tools.expect(
      String(first) !== String(second),
      'different values from the last run',
      'they are the same',
    );
  }),

  check('Redraw replaces the line with a new one', async (tools) => {
    const points = tools.random.int(8, 15);
    const app = await tools.call('plotWindow', points);
    const seen = [String(expectLine(app.window(), points, tools))];
    for (let presses = 0; presses < 3; presses++) {
      await app.window().click('Redraw');
      const line = String(expectLine(app.window(), points, tools));
      tools.expect(
        !seen.includes(line),
        'a new line',
        'the plot shows the same values as before: make new ones, then call figure.draw()',
      );
      seen.push(line);
    }
    await app.window().click('Exit');
    app.expectNothingPrinted();
    app.expectFinished();
  }),

  ...waysOut(({ call }) => call('plotWindow', 5)),
];
