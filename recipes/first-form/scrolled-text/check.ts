import { check } from 'guilab/check';

export default [
  check('The message goes on the card, line by line', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.input('To').type('Sam');
    await window.multiline('Message').fill('Sun.\nRain.\nSun.\nHail.\n\n');
    app.expectNothingPrinted();
    await window.click('Send');
    app.expectPrinted(
      'Dear Sam,',
      ...['Sun.', 'Rain.', 'Sun.', 'Hail.'],
      'Love from me',
      'Post: First class',
    );
  }),

  check('Wrapping adds no line breaks', async ({ run }) => {
    const app = await run();
    await app.window().input('To').type('Sam\n');
    app.expectPrinted(
      'Dear Sam,',
      /^The weather .* with friends\.$/,
      'Love from me',
      'Post: First class',
    );
  }),
];
