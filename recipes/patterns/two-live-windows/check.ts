import { check } from 'guilab/check';

export default [
  check('The board follows the referee, even if reopened', async ({ run }) => {
    const app = await run();
    const referee = app.window('Referee');
    await referee.click('Home');
    app.window('Scoreboard').expectText('1 : 0');
    await app.window('Scoreboard').close();
    await referee.click('Away');
    await referee.click('Show board');
    app.window('Scoreboard').expectText('1 : 1');
    await referee.close();
    app.expectFinished();
  }),
];
