import { check } from 'guilab/check';

export default [
  check('It fades, moves and closes without a bar', async (tools) => {
    const app = await tools.run();
    const window = app.window();
    tools.expectEqual('noTitlebar', window.looks.noTitlebar, true);
    await window.slider().slide(50);
    tools.expectEqual('the opacity', window.looks.alpha, 0.5);
    await window.moveTo(10, 10);
    await window.click('×');
    app.expectFinished();
  }),
];
