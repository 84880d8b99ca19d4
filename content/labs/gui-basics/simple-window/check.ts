import { check, docComment, fileHeader } from 'guilab/check';

export const example = check('Example', async ({ call }) => {
  const app = await call('simpleWindow', 'My first window', 'Hello, world!');
  await app.window().close();
});

export default [
  fileHeader(),
  docComment('simpleWindow'),

  check(
    'The window has the given title and message',
    async ({ call, random }) => {
      for (const [title, message] of [
        ['Notice', 'The lab closes at five.'],
        [`About ${random.word()}`, random.words(3).join(' ')],
      ]) {
        const window = (await call('simpleWindow', title, message)).window();
        window.expectTitle(title);
        window.expectText(message);
      }
    },
  ),

  check(
    'It waits, silently, for as long as the user likes',
    async ({ call }) => {
      const app = await call('simpleWindow', 'Patience', 'Take your time.');
      const window = app.window();
      app.expectNothingPrinted();
      await app.wait(5000);
      window.expectOpen();
      app.expectNothingPrinted();
      app.expectRunning();
    },
  ),

  check('Closing it prints "Window closed"', async ({ call }) => {
    const app = await call('simpleWindow', 'Goodbye', 'Close me.');
    await app.window().close();
    app.expectPrinted('Window closed');
    app.expectFinished();
  }),
];
