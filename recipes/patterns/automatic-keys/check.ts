import { check } from 'guilab/check';

export default [
  check('Inputs without keys are numbered in order', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.input('Town').fill('Lima');
    await window.checkbox('Express').click();
    await window.click('Show values');
    app.expectPrinted(
      "{ '0': '1 Sample Road', '1': 'Lima', '2': true, '-FRAGILE-': false }",
      'The parcel goes to Lima.',
    );
  }),
];
