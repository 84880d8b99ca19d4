import { type App, type Check, type CheckTools, check } from 'guilab/check';

/** Both ways to leave a window must end the function, and print nothing. */
export function waysOut(open: (tools: CheckTools) => Promise<App>): Check[] {
  return [
    check('Exit closes the window and ends the function', async (tools) => {
      const app = await open(tools);
      await app.window().click('Exit');
      app.expectNothingPrinted();
      app.expectFinished();
    }),

    check('The X does the same', async (tools) => {
      const app = await open(tools);
      await app.window().close();
      app.expectNothingPrinted();
      app.expectFinished();
    }),
  ];
}
