import { check, docComment, fileHeader } from 'guilab/check';
import { waysOut } from '../ways-out';

export const example = check('Example', async ({ call }) => {
  const fruit = ['apple', 'banana', 'cherry', 'pear', 'plum'];
  const window = (await call('listboxWindow', fruit)).window();
  await window.listbox().select('pear');
  await window.listbox().select('apple');
  await window.click('Exit');
});

export default [
  fileHeader(),
  docComment('listboxWindow'),

  check(
    'The items are listed on row 1, with Exit below',
    async ({ call, random }) => {
      for (const items of [['pear', 'apple', 'fig'], random.words(12)]) {
        const window = (await call('listboxWindow', items)).window();
        window.expectRow(1, 'listbox');
        window.listbox().expectItems(items);
        window.expectRow(2, 'button', ['Exit']);
      }
    },
  ),

  check('Each choice is printed', async ({ call, random }) => {
    const others = [...random.words(3), 'passion fruit', 'Exit'];
    const app = await call('listboxWindow', ['apple', 'pear', ...others]);
    app.expectNothingPrinted();
    for (const item of ['pear', ...random.shuffle(others), 'apple', 'pear']) {
      await app.window().listbox().select(item);
      await app.waitForOutput();
      app.expectPrinted(`Selected ${item}`);
    }
    await app.wait(2000);
    await app.window().click('Exit');
    app.expectNothingPrinted();
    app.expectFinished();
  }),

  ...waysOut(({ call, random }) => call('listboxWindow', random.words(3))),
];
