import { check } from 'guilab/check';

export const example = check('Three at dinner', async ({ run }) => {
  const window = (await run()).window();
  await window.click('Add a person');
  await window.input(0).type('32.50');
  await window.input(2).type('11');
  await window.click('Split');
});

export default [
  check('A new row goes above the buttons', async ({ run }) => {
    const window = (await run()).window();
    await window.click('Add a person');
    window.expectRow(3, 'input', ['Person 3 paid £']);
    window.expectRow(4, 'button', 2);
    window.input(2).expectFocused();
  }),

  check('Every row counts in the split', async ({ run, random }) => {
    const window = (await run()).window();
    const paid = random.int(1, 20);
    await window.click('Add a person');
    await window.click('Add a person');
    await window.input(0).type(String(paid));
    await window.input(3).type(String(3 * paid));
    await window.click('Split');
    window.expectText(`That is £${paid}.00 each.`);
    await window.input(2).type('ten');
    await window.click('Split');
    window.expectText('Please type only numbers.');
  }),
];
