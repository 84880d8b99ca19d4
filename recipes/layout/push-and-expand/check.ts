import { check } from 'guilab/check';

export const example = check('A note', async ({ run }) => {
  await (await run()).window().multiline().type('Buy stamps.');
});

export default [
  check('The spare room goes where it should', async ({ run, expectEqual }) => {
    const window = (await run()).window();
    await window.resize(500, 400);
    const takers = window
      .all()
      .map(({ kind, looks }) => (looks.expandX ? `<${kind}>` : kind));
    expectEqual('the elements, with <those that grow>', takers, [
      ...['<spacer>', 'text', '<spacer>'],
      '<multiline>',
      ...['text', '<spacer>', 'button', 'spacer', 'button'],
    ]);
    expectEqual('expandY', window.multiline().looks.expandY, true);
  }),

  check('The footer counts, clears and finishes', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.multiline().type('Buy  more\nstamps');
    window.expectText('Words: 3');
    await window.click('Clear');
    window.expectText('Words: 0');
    await window.multiline().type('Ring home');
    await window.click('Done');
    app.expectPrinted('Ring home');
    app.expectFinished();
  }),
];
