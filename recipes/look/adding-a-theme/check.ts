import { check } from 'guilab/check';

export default [
  check('The window and its popup are in the new theme', async (tools) => {
    const app = await tools.run();
    const background = () => app.window().looks.palette?.background;
    tools.expectEqual("the window's colour", background(), '#fbf0dc');
    await app.window().click('Order');
    app.window().expectText('Rye is in the oven.');
    tools.expectEqual("the popup's colour", background(), '#fbf0dc');
  }),
];
