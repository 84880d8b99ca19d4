import { check } from 'guilab/check';

export const example = check('A plum card', async ({ run }) => {
  await (await run()).window().radio('Plum').click();
});

export default [
  check('Each choice colours the window', async ({ run, expectEqual }) => {
    const window = (await run()).window();
    const colours = { Plum: '#5e2750', Sea: '#0f4c75', Moss: '#24523b' };
    for (const [name, colour] of Object.entries(colours)) {
      await window.radio(name).click();
      expectEqual('the background', window.looks.background, colour);
    }
  }),

  check('Choosing one lets go of the last', async ({ run }) => {
    const window = (await run()).window();
    await window.radio('Sea').click();
    await window.radio('Moss').click();
    window.radio('Sea').expectChecked(false);
    window.radio('Moss').expectChecked();
  }),
];
