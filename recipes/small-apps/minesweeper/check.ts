import { check, type Control } from 'guilab/check';

const isOpen = (square: Control) => square.looks.background !== undefined;

export const example = check('A first move', async ({ run }) => {
  await (await run()).window().button(7).click();
});

export default [
  check('The first square is safe, and spreads', async ({ run, expect }) => {
    const window = (await run()).window();
    await window.button(14).click();
    const count = window.all('button').filter(isOpen).length;
    expect(count >= 9, 'nine or more open squares', `there are ${count}`);
    window.expectText(
      count < 30 ? `${30 - count} safe squares left.` : /clear/,
    );
  }),

  check('Opening every square ends the game', async (tools) => {
    const window = (await tools.run()).window();
    for (const square of window.all('button')) await square.click();
    const shown = window.all('button').filter(({ text }) => text === '*');
    tools.expect(shown.length <= 1, 'play to stop at a mine', 'it went on');
    window.expectText(shown.length ? 'That was a mine.' : 'All clear!');
  }),
];
