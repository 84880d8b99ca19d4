import { check } from 'guilab/check';

export const example = check('A tick', async ({ run }) => {
  const app = await run();
  await app.window('Tools').button(2).click();
  const paper = app.window('Sketch').graph();
  await paper.drag([90, 80], [130, 40]);
  await paper.drag([130, 40], [220, 135]);
});

export default [
  check('The toolbar chooses the pen and wipes the paper', async (tools) => {
    const app = await tools.run();
    const toolbar = app.window('Tools');
    const paper = app.window('Sketch').graph();
    tools.expectEqual('keepOnTop', toolbar.looks.keepOnTop, true);
    await toolbar.button(1).click();
    await paper.drag([10, 10], [90, 90]);
    tools.expectEqual('the ink', paper.figures('line')[0]?.stroke, '#b22222');
    await toolbar.click('Wipe');
    paper.expectFigures('line', 0);
    await app.window('Sketch').close();
    app.expectFinished();
  }),
];
