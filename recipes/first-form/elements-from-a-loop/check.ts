import { check } from 'guilab/check';

export const example = check('A card ready to go', async ({ run }) => {
  const window = (await run()).window();
  await window.radio('Moss').click();
  await window.input('To').type('Sam');
});

export default [
  check('Every colour has its own button', async ({ run, expectEqual }) => {
    const window = (await run()).window();
    window.expectRow(7, 'radio', ['Sea', 'Moss', 'Plum', 'Rust', 'Ink']);
    const backgrounds = new Set<string | undefined>([undefined]);
    for (const radio of window.all('radio')) {
      await radio.click();
      backgrounds.add(window.looks.background);
    }
    expectEqual('the number of new colours', backgrounds.size - 1, 5);
  }),

  check('The finished form sends a card', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.radio('Ink').click();
    await window.multiline('Message').fill('Home on Friday.');
    await window.input('To').type('Sam\n');
    app.expectPrinted(
      'Dear Sam,',
      'Home on Friday.',
      'Love from me',
      'Post: First class',
    );
    await window.close();
    app.expectFinished();
  }),
];
