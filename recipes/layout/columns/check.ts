import { check } from 'guilab/check';

export default [
  check('The buttons are stacked beside the list', async ({ run }) => {
    const window = (await run()).window();
    window.expectRow(2, 'listbox');
    window.expectRow(2, 'button', ['Up']);
    window.expectRow(3, 'button', ['Down']);
  }),

  check('They move the chosen song, as far as the ends', async ({ run }) => {
    const window = (await run()).window();
    const list = window.listbox();
    await window.click('Up');
    list.expectItems(['Opening Night', 'Slow Train', 'Encore', 'Rain Dance']);
    await list.select('Encore');
    await window.click('Down');
    await window.click('Down');
    list.expectItems(['Opening Night', 'Slow Train', 'Rain Dance', 'Encore']);
    list.expectSelected('Encore');
  }),
];
