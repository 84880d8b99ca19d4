import { check, docComment, fileHeader } from 'guilab/check';
import { waysOut } from '../ways-out';

export const example = check('Example', async ({ call }) => {
  const window = (await call('buttonWindow')).window();
  await window.click('OK');
  await window.click('OK');
  await window.click('Exit');
});

export default [
  fileHeader(),
  docComment('buttonWindow'),

  check(
    'Text is on row 1, and OK and Exit are on row 2',
    async ({ call, expect }) => {
      const window = (await call('buttonWindow')).window();
      const [firstRow = []] = window.rows();
      expect(
        firstRow.some(
          ({ kind, text }) => kind === 'text' && text.trim() !== '',
        ),
        'some text on row 1',
        'there is none',
      );
      window.expectRow(2, 'button', ['OK', 'Exit']);
    },
  ),

  check('Every press of OK is reported', async ({ call, random }) => {
    const app = await call('buttonWindow');
    app.expectNothingPrinted();
    for (let presses = random.int(6, 12); presses > 0; presses--) {
      await app.window().click('OK');
      app.expectPrinted('Button pressed was OK');
    }
    await app.wait(2000);
    await app.window().click('Exit');
    app.expectNothingPrinted();
    app.expectFinished();
  }),

  ...waysOut(({ call }) => call('buttonWindow')),
];
