import { check } from 'guilab/check';

export const example = check('A large pizza', async ({ run }) => {
  const window = (await run()).window();
  await window.radio('Large').click();
  await window.checkbox('Olives').click();
});

export default [
  check('Controls in both frames change the total', async ({ run }) => {
    const window = (await run()).window();
    window.find('frame', 'Size');
    await window.radio('Large').click();
    window.expectText('Total: £9');
    await window.checkbox('Olives').click();
    await window.radio('Small').click();
    window.expectText('Total: £7');
  }),

  check('The title counts the toppings', async ({ run }) => {
    const window = (await run()).window();
    const frame = window.find('frame', 'Toppings');
    await window.checkbox('Peppers').click();
    await window.checkbox('Mushrooms').click();
    frame.expectText('Toppings (2)');
    await window.checkbox('Peppers').click();
    await window.checkbox('Mushrooms').click();
    frame.expectText('Toppings');
  }),
];
