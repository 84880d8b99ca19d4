import { type App, check, docComment, fileHeader } from 'guilab/check';
import { expectReturned } from '../leaving';

const choose = (app: App, ...path: (string | number)[]) =>
  app
    .window()
    .menuBar()
    .choose(...path.map(String));

export const example = check('Example', async ({ call }) => {
  const app = await call('scoreKeeper', [1, 5, 10]);
  await choose(app, 'Score', 'Add', 10);
  await choose(app, 'Score', 'Take off', 1);
});

export default [
  fileHeader(),
  docComment('scoreKeeper'),

  check('The menus have their items and hot keys', async ({ call, random }) => {
    const steps = [2, random.int(3, 9), random.int(11, 30), 100];
    const bar = (await call('scoreKeeper', steps)).window().menuBar();
    bar.expectItems([], ['File', 'Score']);
    bar.expectItems(['File'], ['Reset', 'Exit']);
    bar.expectItems(['Score'], ['Add', 'Take off']);
    bar.expectItems(['Score', 'Add'], steps.map(String));
    bar.expectItems(['Score', 'Take off'], steps.map(String));
    bar.expectHotKey(['File'], 'F');
    bar.expectHotKey(['File', 'Reset'], 'R');
    bar.expectHotKey(['File', 'Exit'], 'X');
    bar.expectHotKey(['Score'], 'S');
    bar.expectHotKey(['Score', 'Add'], 'A');
    bar.expectHotKey(['Score', 'Take off'], 'T');
  }),

  check('Add and Take off change the score', async ({ call, random }) => {
    const [small, large] = [random.int(2, 9), random.int(20, 99)];
    const app = await call('scoreKeeper', [small, large]);
    await choose(app, 'Score', 'Add', small);
    app.window().expectText(`Score: ${small}`);
    await choose(app, 'Score', 'Add', small);
    app.window().expectText(`Score: ${2 * small}`);
    await choose(app, 'Score', 'Take off', large);
    app.window().expectText(`Score: ${2 * small - large}`);
  }),

  check(
    'Reset works, and is disabled whenever the score is 0',
    async ({ call }) => {
      const app = await call('scoreKeeper');
      const expectReset = (enabled: boolean) =>
        app.window().menuBar().expectEnabled(['File', 'Reset'], enabled);
      expectReset(false);
      await choose(app, 'Score', 'Take off', 5);
      expectReset(true);
      await choose(app, 'Score', 'Add', 5);
      expectReset(false);
      await choose(app, 'Score', 'Add', 10);
      await choose(app, 'File', 'Reset');
      app.window().expectText('Score: 0');
      expectReset(false);
    },
  ),

  check('Exit and the X return the score', async (tools) => {
    for (const byMenu of [true, false]) {
      const step = tools.random.int(2, 50);
      const app = await tools.call('scoreKeeper', [step]);
      await choose(app, 'Score', 'Add', step);
      await (byMenu ? choose(app, 'File', 'Exit') : app.window().close());
      expectReturned(tools, app, step);
    }
  }),
];
