import { check } from 'guilab/check';

export const example = check('A question', async ({ run }) => {
  await (await run()).window().click('Book a table');
});

export default [
  check('Two answers make a booking', async ({ run }) => {
    const app = await run();
    await app.window().click('Book a table');
    await app.window().input().type('4\n');
    await app.window().click('Yes');
    app.window('Booked').expectText('A table for 4, on the terrace.');
  }),

  check('Nonsense is refused, and Cancel backs out', async (tools) => {
    const app = await tools.run();
    await app.window().click('Book a table');
    await app.window().input().type('lots\n');
    app.window().expectText('"lots" is not a number of people.');
    await app.window().close();
    await app.window().click('Book a table');
    await app.window().click('Cancel');
    tools.expectEqual('the number of windows', app.windows().length, 1);
  }),
];
