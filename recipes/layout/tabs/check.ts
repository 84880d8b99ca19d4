import { check } from 'guilab/check';

export default [
  check('The last page sums up the others', async ({ run, random }) => {
    const window = (await run()).window();
    const name = random.word();
    await window.combo('To').select('Truro');
    await window.checkbox('Return ticket').click();
    await window.tabGroup().select('Passenger');
    await window.input('Name').type(name);
    await window.tabGroup().select('Ticket');
    window.expectText(`Return to Truro for ${name}`);
  }),

  check('Book turns to the page with the missing name', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.click('Book');
    app.expectNothingPrinted();
    window.tabGroup().expectSelected('Passenger');
    window.input('Name').expectFocused();
    await window.input('Name').type('Sam');
    await window.click('Book');
    app.expectPrinted('Booked: Single to Oban for Sam');
  }),
];
