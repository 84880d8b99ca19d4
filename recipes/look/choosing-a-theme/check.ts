import { check } from 'guilab/check';

export default [
  check('A loose name finds its theme', async (tools) => {
    const window = (await tools.run()).window();
    window.expectText('This theme is DarkAmber.');
    tools.expect(
      window.looks.palette?.background !==
        (await tools.library('themeBackgroundColor')),
      "the theme's own background",
      'the window has the usual one',
    );
  }),
];
