import { check } from 'guilab/check';

export default [
  check('Send is enabled only while there is a name', async ({ run }) => {
    const window = (await run()).window();
    const send = window.button('Send');
    send.expectEnabled(false);
    await window.input('To').type('  ');
    await window.press('Enter');
    window.expectText('Not sent.');
    await window.input('To').type('Sam');
    send.expectEnabled();
    await window.input('To').fill('');
    send.expectEnabled(false);
  }),

  check('After sending, the form is ready for the next', async ({ run }) => {
    const window = (await run()).window();
    const name = window.input('To');
    name.expectFocused();
    await name.type('Sam');
    await window.click('Send');
    window.expectText('Sent to Sam.');
    name.expectText('');
    name.expectFocused();
    window.button('Send').expectEnabled(false);
  }),
];
