import { check } from 'guilab/check';

export const example = check('A gift', async ({ run }) => {
  const window = (await run()).window();
  await window.checkbox('It is a gift').click();
  await window.input('Message').type('Happy birthday!');
});

export default [
  check('The rows come and go in their own place', async ({ run }) => {
    const window = (await run()).window();
    const gift = window.checkbox('It is a gift');
    window.expectRow(3, 'button', ['Order']);
    await gift.click();
    window.expectRow(3, 'input', ['Message']);
    window.expectRow(5, 'button', ['Order']);
    await window.input('Message').type('Enjoy');
    await gift.click();
    window.expectRow(3, 'button', ['Order']);
    await gift.click();
    window.input('Message').expectText('Enjoy');
  }),

  check('Hidden answers are left out of the order', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.click('Order');
    app.expectPrinted('One teapot');
    await window.checkbox('It is a gift').click();
    await window.input('Message').type('Enjoy');
    await window.click('Order');
    app.expectPrinted('One teapot', 'Wrapped', 'Card: Enjoy');
  }),
];
