import { type App, check, docComment, fileHeader } from 'guilab/check';
import { expectReturned, waysToLeave } from '../leaving';

async function answer(app: App, text: string | number): Promise<void> {
  await app.window().input().fill(String(text));
  await app.window().click('OK');
}

export const example = check('Example', async ({ call }) => {
  const app = await call('askAge', 16, 120);
  for (const text of ['twenty', 200, 20]) await answer(app, text);
});

export default [
  fileHeader(),
  docComment('askAge'),

  check('Any age from min to max is returned as a number', async (tools) => {
    const [min, max] = [tools.random.int(5, 20), tools.random.int(60, 99)];
    for (const age of [min + 1, min, max]) {
      const app = await tools.call('askAge', min, max);
      await answer(app, age === max ? ` ${age} ` : age);
      expectReturned(tools, app, age);
    }
    const baby = await tools.call('askAge', 0, 3);
    await answer(baby, 0);
    expectReturned(tools, baby, 0);
  }),

  check(
    'Anything but a whole number is refused, and left in the box',
    async ({ call, random }) => {
      for (const text of [random.word(), '17.5', '18 years', '', '  ']) {
        const app = await call('askAge', 0, 50);
        await answer(app, text);
        app.window().expectText('Type a whole number');
        app.window().input().expectText(text);
      }
    },
  ),

  check(
    'An age out of range is refused, and the user can try again',
    async (tools) => {
      const [min, max] = [tools.random.int(5, 15), tools.random.int(60, 99)];
      const app = await tools.call('askAge', min, max);
      for (const age of [min - 1, max + 1]) {
        await answer(app, age);
        app.window().expectText(`Must be from ${min} to ${max}`);
        await answer(app, 'x');
        app.window().expectText('Type a whole number');
      }
      await answer(app, 30);
      expectReturned(tools, app, 30);
    },
  ),

  check('Cancel and the X return null, whatever was typed', async (tools) => {
    for (const leave of waysToLeave('Cancel')) {
      const app = await tools.call('askAge', 16, 120);
      await answer(app, 7);
      await app.window().input().fill('40');
      await leave(app);
      expectReturned(tools, app, null);
    }
  }),
];
