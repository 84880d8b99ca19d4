import { check } from 'guilab/check';

export default [
  check('The chosen item arrives in values', async ({ run }) => {
    const window = (await run()).window();
    await window.buttonMenu().choose('Imperial', 'Miles');
    window.expectText('26.2 miles');
    await window.input().fill('far');
    await window.buttonMenu().choose('Kilometres');
    window.expectText('That is not a number.');
  }),
];
