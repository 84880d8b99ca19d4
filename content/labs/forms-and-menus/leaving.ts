import type { App, CheckTools } from 'guilab/check';

/** Both ways to turn a window down: one of its buttons, and the X. */
export const waysToLeave = (button: string) => [
  (app: App) => app.window().click(button),
  (app: App) => app.window().close(),
];

export function expectReturned(
  { expectEqual }: CheckTools,
  app: App,
  wanted: unknown,
): void {
  app.expectFinished();
  expectEqual('the returned value', app.result, wanted);
}
