import { check } from 'guilab/check';

export const example = check('A card filled in', async ({ run }) => {
  const window = (await run()).window();
  await window.input('To').type('Sam');
  await window.combo('Greeting').select('Ahoy');
});

export default [
  check('The greeting can be chosen or typed', async ({ run, random }) => {
    const app = await run();
    const window = app.window();
    await window.combo('Greeting').select('Ahoy');
    await window.input('To').type('Sam\n');
    app.expectPrinted('Ahoy Sam,', 'Post: First class');

    const greeting = random.word();
    await window.combo('Greeting').fill(greeting);
    await window.input('To').type('Kim\n');
    app.expectPrinted(`${greeting} Kim,`, 'Post: First class');
  }),

  check('The postage can only be chosen', async ({ run }) => {
    const app = await run();
    const post = app.window().combo('Post');
    await post.select('Second class');
    await post.press('Backspace');
    await app.window().input('To').type('Sam\n');
    app.expectPrinted('Dear Sam,', 'Post: Second class');
  }),
];
