import { check } from 'guilab/check';

export const example = check('A word', async ({ run }) => {
  await (await run()).window().input('Letters').type('Hello');
});

export default [
  check('Each box follows the other', async ({ run }) => {
    const window = (await run()).window();
    await window.input('Letters').type('so z');
    window.input('Morse').expectText('... --- / --..');
    await window.input('Morse').fill('.... .. ......');
    window.input('Letters').expectText('HI?');
  }),
];
