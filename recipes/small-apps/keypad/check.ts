import { check } from 'guilab/check';

export const example = check('Dialling', async ({ run }) => {
  const window = (await run()).window();
  for (const digit of '5550142') await window.click(digit);
});

export default [
  check('Digits gather, Back removes one, Call sends', async ({ run }) => {
    const app = await run();
    const window = app.window();
    for (const label of ['0', '4', '9', 'Back', '2']) await window.click(label);
    window.expectText('042');
    await window.click('Call');
    await window.click('Call');
    app.expectPrinted('Calling 042');
  }),
];
