import { check } from 'guilab/check';

export default [
  check('Shout shows the words in capitals', async ({ run }) => {
    const window = (await run()).window();
    await window.input('Say').type('hello');
    await window.click('Shout');
    window.expectText('HELLO');
  }),
];
