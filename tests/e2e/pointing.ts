import type { Locator } from '@playwright/test';

export const boxOf = async (locator: Locator) => (await locator.boundingBox())!;

/** Drags with the mouse, from just inside the top left corner of `handle`. */
export async function drag(handle: Locator, dx: number, dy: number) {
  const { mouse } = handle.page();
  const { x, y } = await boxOf(handle);
  await mouse.move(x + 5, y + 5);
  await mouse.down();
  await mouse.move(x + 5 + dx, y + 5 + dy, { steps: 2 });
  await mouse.up();
}
