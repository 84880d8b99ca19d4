import { check } from 'guilab/check';

export default [
  check('Buttons are green, except the quiet one', async (tools) => {
    const window = (await tools.run()).window();
    const { palette } = window.looks;
    tools.expectEqual('their colour', palette?.buttonBackground, '#006400');
    tools.expectEqual(
      'the colour of Not now',
      window.button('Not now').looks.background,
      palette?.background,
    );
  }),
];
