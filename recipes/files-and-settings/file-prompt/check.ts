import { check } from 'guilab/check';

export const example = check('Browsing', async ({ run }) => {
  const app = await run();
  await app.window().click('Browse');
  await app.window().listbox().select('ferry.txt');
});

export default [
  check('A file found by browsing is counted', async ({ run }) => {
    const app = await run({ files: { 'photo.png': '' } });
    await app.window().click('Browse');
    const dialog = app.window('Open a file');
    dialog.listbox().expectItems(['drafts/', 'ferry.txt', 'shopping.txt']);
    await dialog.listbox().select('drafts/');
    await dialog.click('Open');
    await dialog.listbox().select('letter.txt');
    await dialog.click('Open');
    await app.window().click('Ok');
    app.window().expectText('/drafts/letter.txt has 7 words.');
  }),

  check('A typed name that is wrong gets an explanation', async ({ run }) => {
    const app = await run();
    await app.window().input().type('fery.txt\n');
    app.window().expectText('There is no fery.txt.');
  }),

  check('Cancel, the X and an empty box all mean no file', async ({ run }) => {
    for (const button of ['Cancel', 'Ok', null]) {
      const app = await run();
      await (button ? app.window().click(button) : app.window().close());
      app.expectPrinted('No file was chosen.');
      app.expectFinished();
    }
  }),
];
