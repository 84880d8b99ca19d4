import { check } from 'guilab/check';

export default [
  check('The list and the window each have a menu', async ({ run }) => {
    const window = (await run()).window();
    const list = window.listbox();
    await list.select('Rice');
    await list.rightClickMenu().choose('Remove chosen');
    await list.rightClickMenu().choose('Sort');
    list.expectItems(['Apples', 'Bread', 'Tea']);
    await window.text().rightClickMenu().choose('Start again');
    list.expectItems(['Tea', 'Apples', 'Rice', 'Bread']);
  }),
];
