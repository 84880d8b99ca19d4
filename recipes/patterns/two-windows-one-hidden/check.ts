import { check } from 'guilab/check';

export default [
  check('The lobby steps aside, and returns as it was', async ({ run }) => {
    const app = await run();
    const lobby = app.window();
    await lobby.checkbox().click();
    await lobby.click('Rename');
    lobby.expectClosed();
    await app.window('Rename').input().fill('Comet');
    await app.window('Rename').click('OK');
    lobby.expectText('Comet');
    lobby.checkbox().expectChecked();

    await lobby.click('Rename');
    await app.window('Rename').input().fill('Never mind');
    await app.window('Rename').close();
    lobby.expectText('Comet');
  }),
];
