import { check } from 'guilab/check';

export const example = check('Example', async ({ call }) => {
  const window = (await call('orderForm', 3)).window();
  await window.slider().slide(4);
  await window.click('Order');
});

export default [
  check('Order prints the order', async ({ call, random }) => {
    const price = random.int(2, 20);
    const app = await call('orderForm', price);
    await app.window().click('Order');
    app.expectPrinted(`Ordered 1 for ${price}`);
    await app.window().slider().slide(7);
    app.takePrinted();
    await app.window().click('Order');
    app.expectPrinted(`Ordered 7 for ${7 * price}`);
    await app.window().close();
    app.expectNothingPrinted();
    app.expectFinished();
  }),

  check('The total follows the slider, silently', async ({ call, random }) => {
    const price = random.int(2, 20);
    const app = await call('orderForm', price);
    for (const count of [4, 10, 2]) {
      await app.window().slider().slide(count);
      app.window().expectText(`Total: ${count * price}`);
      app.expectNothingPrinted();
    }
  }),
];
