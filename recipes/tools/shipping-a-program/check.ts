import { check } from 'guilab/check';

export const example = check('A pick', async ({ run }) => {
  await (await run()).window().click('Pick');
});

export default [
  check('It picks from its file, never twice running', async ({ run }) => {
    const app = await run({ files: { 'lunches.txt': 'Soup\nPie\n' } });
    const window = app.window();
    await window.click('Pick');
    window.text().expectText(/^(Soup|Pie)$/);
    const other = window.text().text === 'Soup' ? 'Pie' : 'Soup';
    await window.click('Pick');
    window.text().expectText(other);
  }),
];
