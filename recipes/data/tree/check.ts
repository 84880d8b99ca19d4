import { check } from 'guilab/check';

export default [
  check('Branches add up, and a choice gives its key', async (tools) => {
    const app = await tools.run();
    const tree = app.window().tree();
    tools.expectEqual('the top row', tree.rows[0], ['Bicycle', '3300']);
    tools.expectEqual('a wheel', tree.children('Back wheel'), ['Rim', 'Tyre']);
    await tree.select('Rim');
    app.expectPrinted('/Bicycle/Front wheel/Rim');
  }),
];
