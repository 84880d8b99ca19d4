import { check } from 'guilab/check';

export const example = check('Example', async ({ call }) => {
  const window = (await call('calculator')).window();
  for (const label of '42+8+') await window.click(label);
});

export default [
  check('Each digit types itself', async ({ call, random }) => {
    const window = (await call('calculator')).window();
    let typed = '';
    for (const digit of ['7', ...random.shuffle([...'0123456789'])]) {
      await window.click(digit);
      typed += digit;
      window.text().expectText(typed);
    }
  }),

  check('Plus and Clear still work', async ({ call, random }) => {
    const app = await call('calculator');
    const window = app.window();
    const [first, second] = [random.int(10, 999), random.int(10, 999)];
    for (const label of `${first}+${second}+`) await window.click(label);
    window.text().expectText(`${first + second}`);
    await window.click('Clear');
    window.text().expectText('0');
    await window.close();
    app.expectFinished();
  }),
];
