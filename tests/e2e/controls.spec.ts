import AxeBuilder from '@axe-core/playwright';
import type { Locator } from '@playwright/test';
import { EVERY_ELEMENT } from '../elements/every-element';
import { eventLoop } from '../windows/event-loop';
import { type Desktop, expect, test } from './desktop';
import { boxOf, drag } from './pointing';

const ALL = eventLoop(EVERY_ELEMENT, { answer: `if (event === 'OK') console.log(JSON.stringify(values));` });

const finder = (desktop: Desktop) => (role: Parameters<Locator['getByRole']>[0], name: string | RegExp) =>
  desktop.frame.getByRole(role, { name, exact: true });

async function press({ page }: Desktop, keys: string) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

/** What was printed after the event OK. */
async function submitted(desktop: Desktop) {
  await expect(desktop.output).toContainText('"OK"\n{');
  return JSON.parse((await desktop.output.textContent())!.trim().split('\n').at(-1)!);
}

const CHOSEN = {
  combo: 'newt',
  fixed: 'Small',
  menu: 'south',
  spin: 3,
  checkbox: false,
  tea: false,
  milk: true,
  slider: 100,
  listbox: ['kiwi'],
  table: [1, 2],
  tree: ['pecan'],
  tabs: 'second',
};

test('every control works by keyboard alone', async ({ desktop }) => {
  const the = finder(desktop);
  await desktop.run(ALL);
  await expect(the('textbox', 'Name')).toBeFocused();
  await press(desktop, 'Tab Tab ArrowDown');
  await expect(the('option', 'cat')).toHaveAttribute('aria-selected', 'true');
  await press(desktop, 'ArrowDown Escape ArrowDown ArrowDown ArrowDown Enter');
  await press(desktop, 'Tab s Enter Tab Space End Space Tab ArrowUp Tab Space Tab ArrowRight');
  await press(desktop, 'Tab End Tab Tab Tab k');
  await expect(the('option', 'kiwi')).toBeInViewport({ ratio: 0.9 });
  await press(desktop, 'Tab Tab ArrowDown ArrowDown Shift+ArrowDown Tab Tab Enter');
  await expect(desktop.output).toHaveText('["table","+CLICKED+",[-1,0]]');
  await press(desktop, 'Tab Tab Tab ArrowDown ArrowLeft');
  await expect(the('row', /Pear/)).toBeHidden();
  await press(desktop, 'ArrowDown ArrowRight');
  await the('tab', 'Table').focus();
  await press(desktop, 'ArrowLeft');
  await expect(the('tab', 'More')).toBeFocused();
  await the('textbox', 'Name').press('Enter');
  expect(await submitted(desktop)).toMatchObject(CHOSEN);
});

for (const way of ['click', 'tap'] as const) {
  test.describe(() => {
    test.use({ hasTouch: way === 'tap' });

    test(`every control works by ${way}`, async ({ desktop }) => {
      const the = finder(desktop);
      await desktop.run(ALL);
      await desktop.frame.locator('.combo .item-arrows').first()[way]();
      await the('option', 'newt')[way]();
      for (const [box, item] of Object.entries({ Size: 'Small', Way: 'south' })) {
        await the('combobox', box)[way]();
        await the('option', item)[way]();
      }
      await desktop.frame.locator('.spin-up')[way]();
      await desktop.frame.getByText('Ticked')[way]();
      await the('radio', 'Milk')[way]();
      const { width } = await boxOf(the('slider', 'Volume'));
      await the('slider', 'Volume')[way]({ position: { x: width - 2, y: 12 } });
      await the('option', 'kiwi')[way]();
      await the('gridcell', '225')[way]();
      await expect(desktop.output).toHaveText('["table","+CLICKED+",[1,2]]');
      await the('gridcell', 'Earth')[way]({ modifiers: ['Control'] });
      await the('row', 'Fruit').locator('.tree-arrow')[way]();
      await expect(the('row', 'Fruit')).toHaveAttribute('aria-expanded', 'false');
      await the('gridcell', 'Pecan')[way]();
      const before = await boxOf(desktop.window());
      await the('tab', 'More')[way]();
      await expect(the('grid', 'Planets')).toBeHidden();
      expect(await boxOf(desktop.window())).toEqual(before);
      await desktop.button('OK')[way]();
      expect(await submitted(desktop)).toMatchObject(CHOSEN);
    });
  });
}

test('axe finds nothing in a window with every element, in a dark and a light theme', async ({ desktop, page }) => {
  for (const theme of ['DarkBlue3', 'LightGrey1']) {
    await desktop.run(`sg.theme('${theme}'); ${ALL.replace("'Main'", `'${theme}'`)}`);
    await expect(desktop.window(theme)).toBeVisible();
    await finder(desktop)('gridcell', 'Venus').click();
    if (theme === 'LightGrey1') await finder(desktop)('combobox', 'Size').click();
    const { violations } = await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa', 'wcag21aa']).analyze();
    expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  }
});

test('a table of 100,000 rows draws no more than one of 1,000, and reaches its last', async ({ desktop }) => {
  const sizes = [];
  for (const count of [1000, 100_000]) {
    const rows = `Array.from({ length: ${count} }, (_, row) => [row, 'Item ' + row])`;
    const answer = `console.log(values['rows'][0]);`;
    await desktop.run(
      eventLoop(`[[sg.Table(${rows}, ['Number', 'Name'], { key: 'rows', enableEvents: true })]]`, { answer }),
    );
    const table = desktop.frame.getByRole('grid');
    await expect(table).toHaveAttribute('aria-rowcount', String(count + 1));
    await table.evaluate((element) => (element.scrollTop = element.scrollHeight / 2));
    await expect(finder(desktop)('gridcell', `Item ${count / 2 + 2}`)).toBeInViewport();
    sizes.push(await table.locator('*').count());
    await table.press('End');
    await expect(finder(desktop)('gridcell', `Item ${count - 1}`)).toBeInViewport({ ratio: 0.9 });
    await expect(desktop.output).toContainText(`"rows"\n${count - 1}`);
  }
  expect(sizes[1]).toBe(sizes[0]);
});

test('printed text keeps its colours through edits, and a log follows its end', async ({ desktop }) => {
  const the = finder(desktop);
  const layout = `[[sg.Multiline({ key: 'notes' })], [sg.Output({ key: 'log' })], [sg.Button('Fill')]]`;
  const setup = `window['notes'].print('<b>red</b>', { textColor: 'red', end: '' });`;
  const answer = `for (let line = 1; line <= 50; line++) window['log'].print('Line', line, { c: 'white on navy' });`;
  await desktop.run(eventLoop(layout, { setup, answer }));
  await the('textbox', 'notes').press('Home');
  await desktop.page.keyboard.type('in ');
  await desktop.settled();
  await expect(the('textbox', 'notes')).toHaveValue('in <b>red</b>');
  await expect(desktop.frame.locator('.multiline-backdrop span')).toHaveText('<b>red</b>');
  await expect(desktop.frame.locator('.multiline-backdrop span')).toHaveCSS('color', 'rgb(255, 0, 0)');
  await desktop.button('Fill').click();
  await expect(the('log', 'log')).toContainText('"Fill"');
  await expect(the('log', 'log').getByText('Line 50')).toBeInViewport();
  await expect(the('log', 'log').getByText('Line 50')).toHaveCSS('background-color', 'rgb(0, 0, 128)');
});

test('containers place and share out room as they are told', async ({ desktop }) => {
  const layout = `[
    [sg.Grid([
      [sg.GridCell(sg.Button('Tall'), { rowSpan: 2, sticky: 'ns' }), sg.Button('A long one'), sg.Button('B')],
      [sg.GridCell(sg.Button('Wide'), { columnSpan: 2, sticky: 'ew' })],
    ])],
    [sg.Pane([sg.Column([[sg.Button('Left', { size: [20, 1], expandX: true })]]), sg.Column([[sg.Button('Right', { size: [20, 1] })]])], { orientation: 'h' })],
    [sg.pin(sg.Button('Gone'), { shrink: false }), sg.Button('Stays'), sg.Push(), sg.RealtimeButton('Hold')],
    [sg.Column([[sg.Button('Middle')]], { justification: 'center' })],
  ]`;
  await desktop.run(eventLoop(layout, { answer: `window['Gone'].update({ visible: false });` }));
  const edges = async (locator: Locator) => {
    const { x, y, width, height } = await boxOf(locator);
    return { left: x, right: x + width, top: y, bottom: y + height, middle: x + width / 2 };
  };
  const of = (name: string) => edges(desktop.button(name));
  const [tall, long, b, wide] = [await of('Tall'), await of('A long one'), await of('B'), await of('Wide')];
  expect([wide.left, wide.right, tall.top, tall.bottom]).toEqual([long.left, b.right, long.top, wide.bottom]);
  const window = await edges(desktop.window());
  expect((await of('Middle')).middle).toBeCloseTo(window.middle, -0.5);
  expect(window.right - (await of('Hold')).right).toBeLessThan(20);

  const bar = desktop.frame.getByRole('separator', { name: 'Divider' });
  const { right } = await of('Left');
  await drag(bar, 40, 0);
  await bar.press('ArrowRight');
  expect((await of('Left')).right - right).toBeCloseTo(56, -0.5);
  expect((await edges(desktop.window())).right).toBeCloseTo(window.right, -0.5);

  const stays = await of('Stays');
  await desktop.button('Hold').hover();
  await desktop.page.mouse.down();
  await expect(desktop.output).toContainText('"Hold"\n"Hold"\n"Hold"');
  await desktop.page.mouse.up();
  await expect(desktop.button('Gone')).toBeHidden();
  expect((await of('Stays')).left).toBeCloseTo(stays.left, -0.5);
  await desktop.button('Stays').click();
  await desktop.button('Middle').click();
  await expect(desktop.output).toContainText(/"Stays"\s"Middle"\s$/);
});
