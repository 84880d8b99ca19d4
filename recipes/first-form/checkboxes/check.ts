import { check } from 'guilab/check';

export default [
  check('The boxes start in three different states', async ({ run }) => {
    const window = (await run()).window();
    window.checkbox('Stamp').expectChecked();
    window.checkbox('Stamp').expectEnabled(false);
    window.checkbox('Airmail').expectChecked(false);
    window.checkbox('Sign it').expectChecked();
  }),

  check('Each tick adds its own line to the card', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.input('To').type('Sam\n');
    app.expectPrinted('Dear Sam,', 'Love from me', 'Post: First class');

    await window.checkbox('Airmail').click();
    await window.checkbox('Sign it').click();
    await window.input('To').type('Kim\n');
    app.expectPrinted('Dear Kim,', 'Post: First class', 'By airmail');
  }),
];
