import { check } from 'guilab/check';

export default [
  check('The labels are in two rows', async ({ run }) => {
    const window = (await run()).window();
    window.expectRow(1, 'text', ['Greetings from the coast']);
    window.expectRow(2, 'text', ['Status', 'not sent']);
  }),

  check('Each label has its own look', async ({ run, expectEqual }) => {
    const window = (await run()).window();
    expectEqual('the font', window.text(0).looks.font, {
      size: 16,
      bold: true,
    });
    expectEqual('the colour', window.text('not sent').looks.color, '#ffd700');
  }),
];
