import { check, docComment, fileHeader } from 'guilab/check';
import { waysOut } from '../ways-out';

const labels = (count: number): string[] =>
  Array.from({ length: count }, (_, i) => `Button ${i}`);

export const example = check('Example', async ({ call }) => {
  const window = (await call('multiButton', 5)).window();
  await window.click('Button 2');
  await window.click('Button 0');
  await window.click('Exit');
});

export default [
  fileHeader(),
  docComment('multiButton'),

  check(
    'By default there are five buttons, with Exit below',
    async ({ call }) => {
      const window = (await call('multiButton')).window();
      window.expectRow(1, 'button', labels(5));
      window.expectRow(2, 'button', ['Exit']);
    },
  ),

  check(
    'There are as many buttons as count asks for',
    async ({ call, random }) => {
      for (const count of [1, random.int(6, 9)]) {
        const window = (await call('multiButton', count)).window();
        window.expectRow(1, 'button', labels(count));
        window.expectRow(2, 'button', ['Exit']);
      }
    },
  ),

  check(
    'Each press prints the label of that button',
    async ({ call, random }) => {
      const count = random.int(11, 13);
      const app = await call('multiButton', count);
      app.expectNothingPrinted();
      for (const label of [
        'Button 2',
        'Button 2',
        ...random.shuffle(labels(count)),
      ]) {
        await app.window().click(label);
        app.expectPrinted(`Button pressed was ${label}`);
      }
      await app.wait(2000);
      await app.window().click('Exit');
      app.expectNothingPrinted();
      app.expectFinished();
    },
  ),

  ...waysOut(({ call }) => call('multiButton', 3)),
];
