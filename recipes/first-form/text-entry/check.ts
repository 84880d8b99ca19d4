import { check } from 'guilab/check';

export const example = check('A card to Sam', async ({ run }) => {
  const window = (await run()).window();
  await window.input('To').type('Sam');
  await window.click('Send');
});

export default [
  check('Send uses the name that was typed', async ({ run, random }) => {
    const window = (await run()).window();
    const name = random.word();
    await window.input('To').type(`  ${name} `);
    window.expectText('Not sent.');
    await window.click('Send');
    window.expectText(`Sent to ${name}.`);
  }),

  check('Enter sends too', async ({ run }) => {
    const window = (await run()).window();
    await window.input('To').type('Kim');
    await window.press('Enter');
    window.expectText('Sent to Kim.');
  }),
];
