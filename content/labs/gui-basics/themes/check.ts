import {
  type App,
  check,
  type CheckTools,
  docComment,
  fileHeader,
} from 'guilab/check';

async function expectColumns(
  app: App,
  columns: number,
  { library, expect }: CheckTools,
): Promise<void> {
  const names = (await library('themeList')) as string[];
  const lines = app.output.join('\n').trim().split('\n');

  for (let row = 0; row * columns < names.length; row++) {
    const wanted = names.slice(row * columns, (row + 1) * columns).join(' ');
    const actual = lines[row]?.trim().replace(/\s+/g, ' ');
    expect(
      actual === wanted,
      `line ${row + 1} to be "${wanted}"`,
      actual ? `it is "${actual.slice(0, 120)}"` : 'nothing was printed there',
    );
  }
  const extra = lines[Math.ceil(names.length / columns)];
  expect(
    extra === undefined,
    'nothing after the last name',
    `the program also printed "${extra}"`,
  );
}

export const example = check('Example', async ({ call }) => {
  await call('showThemes', 4);
});

export default [
  fileHeader(),
  docComment('showThemes'),

  check('It prints four names to a line by default', async (tools) => {
    await expectColumns(await tools.call('showThemes'), 4, tools);
  }),

  check('It prints any number of columns', async (tools) => {
    for (const columns of [1, tools.random.pick([3, 6, 7, 9])]) {
      await expectColumns(
        await tools.call('showThemes', columns),
        columns,
        tools,
      );
    }
  }),

  check('It shows the previewer until the user closes it', async ({ call }) => {
    const app = await call('showThemes', 5);
    const previewer = app.window(/^Theme previewer/i);
    app.expectRunning();
    app.takePrinted();
    await previewer.close();
    app.expectNothingPrinted();
    app.expectFinished();
  }),
];
