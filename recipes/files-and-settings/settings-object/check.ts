import { check } from 'guilab/check';

export const example = check('Counting', async ({ run }) => {
  const window = (await run()).window();
  for (const bird of ['Robin', 'Magpie', 'Robin']) await window.click(bird);
});

export default [
  check('Counts start at 0 and go on in the next run', async ({ run }) => {
    const first = await run();
    await first.window().click('Wren');
    await first.window().click('Robin');

    const second = await run({ disk: first.disk });
    await second.window().click('Wren');
    second.window().expectText('Robin: 1\nMagpie: 0\nWren: 2');
    await second.window().click('Exit');
    second.expectPrinted('{ Wren: 2, Robin: 1 }');
  }),

  check('Start again empties the file', async ({ run, expectEqual }) => {
    const app = await run({ files: { 'birds.json': '{ "Magpie": 7 }' } });
    app.window().expectText(/Magpie: 7/);
    await app.window().click('Start again');
    app.window().expectText(/Magpie: 0/);
    expectEqual('birds.json', app.file('birds.json'), '{}\n');
  }),
];
