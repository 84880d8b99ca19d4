import { check } from 'guilab/check';

export default [
  check('The sun is drawn first, behind the hills', async (tools) => {
    const canvas = (await tools.run()).window().canvas();
    const [backmost, next] = canvas.figures();
    tools.expectEqual('the backmost figure', backmost.shape, 'circle');
    tools.expectEqual('its centre', backmost.center, [256, 62]);
    tools.expectEqual('the next figure', next.shape, 'oval');
  }),

  check('Night and Day recolour the same figures', async (tools) => {
    const window = (await tools.run()).window();
    const canvas = window.canvas();
    const byDay = canvas.figures();

    await window.click('Night');
    const [, pane] = canvas.expectFigures('rectangle', 2);
    tools.expectEqual('the sky', canvas.looks.background, '#191970');
    tools.expectEqual('the moon', canvas.figure('circle').fill, '#fffff0');
    tools.expectEqual('the pane', pane.fill, '#ffd700');

    await window.click('Day');
    tools.expectEqual('the picture', canvas.figures(), byDay);
  }),
];
