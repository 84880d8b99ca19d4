import { check } from 'guilab/check';

export default [
  check('Shares are rounded up to cover the bill', async ({ run }) => {
    const window = (await run()).window();
    await window.input('Bill').type('10');
    await window.spin('People').spin(1);
    await window.click('Split');
    window.expectText('Each pays 3.34');
  }),

  check('A bill that is no number is refused', async ({ run }) => {
    const window = (await run()).window();
    for (const bill of ['', 'ten', '-5']) {
      await window.input('Bill').fill(bill);
      await window.click('Split');
      window.expectText('Enter the bill as a number.');
    }
  }),

  check('The X ends the program', async ({ run }) => {
    const app = await run();
    await app.window().close();
    app.expectFinished();
  }),
];
