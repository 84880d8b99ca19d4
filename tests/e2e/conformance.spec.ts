// Plays the recorded cases through the real view, with the mouse and the keyboard. The checker plays the same cases, so
// the two cannot come to disagree about what a click or a key means.
import type { Locator } from '@playwright/test';
import type { FileAction } from '@/sandbox-runtime/check/actions-file/format';
import { type Case, cases, expectedOf, programOf } from '../conformance/cases';
import { type Desktop, expect, test } from './desktop';
import { boxOf } from './pointing';

const BATCHES = 4;
const SLIDER_THUMB = 16;

// A person can click on what is disabled, so Playwright must not wait for it to be enabled.
const anyway = { force: true };

async function find(desktop: Desktop, key: unknown) {
  const element = desktop.frame.locator(`[data-key=${JSON.stringify(JSON.stringify(key))}]`);
  await expect(element).toBeVisible();
  return element;
}

/** The control that an element is, or holds. */
const controlIn = (element: Locator) => element.locator('xpath=descendant-or-self::*[self::input or self::textarea]');

/** From the Graph's own coordinates, as the case's layout gives them, to pixels. */
function pixelsOn({ layout }: Case, key: unknown, [x, y]: number[]) {
  type Graph = { args: [number, number][]; opts: { key: unknown } };
  const graph = (layout.flat() as Graph[]).find(({ opts }) => opts?.key === key)!;
  const [[width, height], [left, bottom], [right, top]] = graph.args as [number[], number[], number[]];
  return { x: ((x! - left!) / (right! - left!)) * width!, y: ((top! - y!) / (top! - bottom!)) * height! };
}

async function putCaretAtEnd(desktop: Desktop, key: unknown) {
  const field = controlIn(await find(desktop, key));
  if (await field.isDisabled()) return false;
  await field.focus();
  await desktop.page.keyboard.press('Control+End');
  return true;
}

async function select(desktop: Desktop, { select: key, item, row, add }: Extract<FileAction, { select: unknown }>) {
  const element = await find(desktop, key);
  const closedCombo = element.getByRole('combobox', { expanded: false });
  if (await closedCombo.count()) await element.locator('.item-arrows').click();
  const within = (await element.getByRole('combobox').count()) ? desktop.frame.getByRole('listbox') : element;
  const choice =
    row === undefined
      ? within.getByText(item!, { exact: true })
      : element
          .getByRole('row')
          .nth(row + 1)
          .getByRole('gridcell')
          .first();
  await choice.click({ ...anyway, modifiers: add ? ['Control'] : [] });
}

async function slide(desktop: Desktop, key: unknown, to: number) {
  const slider = (await find(desktop, key)).getByRole('slider');
  const [min, max] = await slider.evaluate((input: HTMLInputElement) => [Number(input.min), Number(input.max)]);
  const { width, height } = await boxOf(slider);
  const along = (length: number) => SLIDER_THUMB / 2 + ((length - SLIDER_THUMB) * (to - min!)) / (max! - min!);
  const position = width > height ? { x: along(width), y: height / 2 } : { x: width / 2, y: height - along(height) };
  await slider.click({ ...anyway, position });
}

async function chooseFromMenu(desktop: Desktop, path: string[], on: unknown) {
  if (on !== undefined) {
    const owner = await find(desktop, on);
    await owner.click({ button: (await owner.getAttribute('aria-haspopup')) ? 'left' : 'right' });
  }
  const menus = desktop.frame.getByRole('menubar').or(desktop.frame.getByRole('menu'));
  for (const name of path) await menus.last().getByRole('menuitem', { name, exact: true }).click(anyway);
  // A click on a disabled item leaves its menu open.
  if (await desktop.frame.getByRole('menu').count()) await desktop.page.keyboard.press('Escape');
}

async function play(desktop: Desktop, played: Case, action: FileAction) {
  const { keyboard } = desktop.page;
  if ('click' in action) {
    const position = action.at && pixelsOn(played, action.click, action.at);
    await (await find(desktop, action.click)).click({ ...anyway, position });
  } else if ('type' in action) {
    if (!(await putCaretAtEnd(desktop, action.type))) return;
    await keyboard.type(action.text);
  } else if ('press' in action) {
    if (action.on !== undefined) await putCaretAtEnd(desktop, action.on);
    await keyboard.press(action.press);
  } else if ('spin' in action) {
    await (await find(desktop, action.spin)).locator(action.by > 0 ? '.spin-up' : '.spin-down').click();
  } else if ('select' in action) await select(desktop, action);
  else if ('slide' in action) await slide(desktop, action.slide, action.to);
  else if ('menu' in action) await chooseFromMenu(desktop, action.menu, action.on);
  else if ('close' in action) await desktop.button('Close window').click();
  else throw new Error(`${JSON.stringify(action)} cannot be played in real time.`);
}

for (let batch = 0; batch < BATCHES; batch++) {
  test(`the view gives the recorded events, part ${batch + 1} of ${BATCHES}`, async ({ desktop, page }) => {
    test.slow();
    for (const played of cases.filter((_, index) => index % BATCHES === batch)) {
      await test.step(played.id, async () => {
        await desktop.run(programOf(played));
        await desktop.window(played.id).waitFor();
        for (const action of played.actions) {
          await play(desktop, played, action);
          await desktop.settled();
        }
        await page.evaluate(() => window.sandbox.send({ type: 'leave' }));
        await expect(desktop.status).toHaveText('ended');
        expect.soft(JSON.parse((await desktop.output.textContent()) || 'null'), played.id).toEqual(expectedOf(played));
      });
    }
  });
}
