import { check } from 'guilab/check';

export const example = check('A search', async ({ run }) => {
  await (await run()).window().input().type('on');
});

export default [
  check('Typing narrows the list; deleting widens it', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.input().type('GEN');
    window.listbox().expectItems(['Hydrogen', 'Nitrogen', 'Oxygen']);
    await window.listbox().select('Oxygen');
    app.expectPrinted('You chose Oxygen.');
    await window.input().fill('');
    window.expectText('25 found');
  }),
];
