import { check } from 'guilab/check';

export const example = check('Lit', async ({ run }) => {
  await (await run()).window().button().click();
});

export default [
  check('Each press swaps the picture', async ({ run, expect }) => {
    const window = (await run()).window();
    const lamp = window.button();
    const off = lamp.looks.image?.url;
    await lamp.click();
    window.expectText('The lamp is on.');
    expect(lamp.looks.image?.url !== off, 'a new picture', 'it is the same');
    await lamp.click();
    expect(lamp.looks.image?.url === off, 'the first picture', 'it is not');
  }),
];
