import { check } from 'guilab/check';

export default [
  check('Opening the debugger changes nothing in the game', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.click('Peek');
    window.expectText('Seven lives.');

    let [low, high] = [1, 100];
    for (let lives = 6; window.isOpen; lives--) {
      const guess = Math.floor((low + high) / 2);
      await window.input().fill(`${guess}\n`);
      if (!window.isOpen) break;
      window.expectText(new RegExp(`Lives: ${lives}$`));
      if (window.has('text', /Higher/)) low = guess + 1;
      else high = guess - 1;
    }
    app.expectPrinted('You won.');
  }),
];
