import {
  type App,
  type CheckTools,
  check,
  docComment,
  fileHeader,
} from 'guilab/check';
import { waysToLeave } from '../leaving';

type Options = [name: string, volume: number, hints: boolean];

const DEFAULTS: Options = ['Player', 5, true];

const restart = ({ run }: CheckTools, { disk }: App): Promise<App> =>
  run({ call: { name: 'gameOptions', args: [] }, disk });

async function change(app: App, [name, volume, hints]: Options): Promise<void> {
  const window = app.window();
  await window.input('Name').fill(name);
  await window.slider().slide(volume);
  if (window.checkbox().checked !== hints) await window.checkbox().click();
}

function expectShown(
  { expectEqual }: CheckTools,
  app: App,
  [name, volume, hints]: Options,
): void {
  const window = app.window();
  window.input('Name').expectText(name);
  expectEqual('the volume', window.slider().position, volume);
  expectEqual('Show hints', window.checkbox().checked, hints);
}

/** A first run in which these options have been saved. */
async function saved(tools: CheckTools, options: Options): Promise<App> {
  const app = await tools.call('gameOptions');
  await change(app, options);
  await app.window().click('Save');
  app.expectPrinted('Saved');
  return app;
}

export const example = check('Example', async (tools) => {
  await saved(tools, ['Sam', 8, false]);
});

export default [
  fileHeader(),
  docComment('gameOptions'),

  check('The first run shows the defaults', async (tools) => {
    expectShown(tools, await tools.call('gameOptions'), DEFAULTS);
  }),

  check('The next run shows what was saved', async (tools) => {
    const options: Options = [
      tools.random.word(),
      tools.random.int(6, 10),
      true,
    ];
    expectShown(
      tools,
      await restart(tools, await saved(tools, options)),
      options,
    );
  }),

  check('No name, no volume and no hints are remembered too', async (tools) => {
    const options: Options = ['', 0, false];
    expectShown(
      tools,
      await restart(tools, await saved(tools, options)),
      options,
    );
  }),

  check('Exit and the X drop what was not saved', async (tools) => {
    for (const leave of waysToLeave('Exit')) {
      const app = await saved(tools, ['Sam', 2, false]);
      await change(app, ['Kim', 9, true]);
      await leave(app);
      app.expectNothingPrinted();
      app.expectFinished();
      expectShown(tools, await restart(tools, app), ['Sam', 2, false]);
    }
  }),

  check(
    'Defaults changes the window, and lasts only after Save',
    async (tools) => {
      const app = await restart(tools, await saved(tools, ['Sam', 2, false]));
      await app.window().click('Defaults');
      expectShown(tools, app, DEFAULTS);
      expectShown(tools, await restart(tools, app), ['Sam', 2, false]);
      await app.window().click('Save');
      expectShown(tools, await restart(tools, app), DEFAULTS);
    },
  ),
];
