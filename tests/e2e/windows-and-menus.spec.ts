import AxeBuilder from '@axe-core/playwright';
import { eventLoop } from '../windows/event-loop';
import { type Desktop, expect, test } from './desktop';
import { boxOf, drag } from './pointing';

const EDITOR = eventLoop(
  `[[sg.Menu(menus('!'), { key: 'bar', tearoff: true })],
    [sg.Text('Name'), sg.Input()],
    [sg.Text('Note', { rightClickMenu: ['', ['&Pin']] }), sg.ButtonMenu('Tools', ['', ['Sort']], { key: 'tools' })]]`,
  { options: `{ rightClickMenu: ['', ['Refresh']] }`, answer: `if (event === 'New') window['bar'].update(menus(''));` },
).concat(`
  function menus(mark: string) {
    return [['&File', ['&New', mark + '&Save', '---', '&Recent', ['a.txt', 'b.txt']]], ['&Help', ['&About']]];
  }`);

const itemOf = (desktop: Desktop) => (name: string) => desktop.frame.getByRole('menuitem', { name, exact: true });
const lines = (...events: string[]) => events.map((event) => `"${event}"`).join('\n');

test('menus work by keyboard alone', async ({ desktop, page }) => {
  const item = itemOf(desktop);
  const press = async (keys: string) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  };
  await desktop.run(EDITOR);
  const field = desktop.frame.getByRole('textbox');
  await expect(field).toBeFocused();

  await press('Alt+f');
  await expect(item('New')).toBeFocused();
  await expect(item('New').locator('u')).toHaveText('N');
  await press('s Enter r');
  await expect(item('a.txt')).toBeFocused();
  await press('ArrowDown Enter');
  await expect(field).toBeFocused();
  await press('F10 ArrowDown ArrowRight Enter');
  await press('Alt+f Escape Shift+F10 Enter');
  await press('Tab ContextMenu p');
  await press('Tab ArrowDown Space');
  await expect(desktop.output).toHaveText(lines('b.txt', 'About', 'Refresh', 'Pin', 'tools'));
  await expect(field).toHaveValue('');
  await expect(desktop.frame.getByRole('menu')).toHaveCount(0);

  await press('Alt+f r');
  const { violations } = await new AxeBuilder({ page })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'])
    .analyze();
  expect(violations).toEqual([]);
});

test('a torn-off menu stays open, moves, and follows updates', async ({ desktop }) => {
  const item = itemOf(desktop);
  await desktop.run(EDITOR);
  await item('Help').click();
  await item('File').hover();
  await item('Tear off this menu').click();
  const torn = desktop.frame.getByRole('group', { name: 'File, torn off' });
  const before = await boxOf(torn);
  await drag(torn.getByText('File'), -200, 20);
  expect(await boxOf(torn)).toMatchObject({ x: before.x - 200, y: before.y + 20 });
  await expect(item('Save')).toBeDisabled();
  await item('New').click();
  await item('Save').click();
  await item('Recent').hover();
  await item('a.txt').click();
  await expect(desktop.output).toHaveText(lines('New', 'Save', 'a.txt'));
  await desktop.button('Close menu').click();
  await expect(torn).toHaveCount(0);
});

test('windows stack, block, hide and hand the keyboard back', async ({ desktop, page }) => {
  await page.setViewportSize({ width: 800, height: 600 });
  await desktop.run(`
    const top = sg.Window('Top', [[sg.Text('Above all')]], { keepOnTop: true, location: [60, 0], size: [200, 10] });
    const main = sg.Window('Main', [[sg.Input()], [sg.Button('Ask'), sg.Button('Hide')]], { location: [20, 20] });
    while (true) {
      const [, event] = await sg.readAllWindows();
      if (event === 'Ask') await sg.Window('Question', [[sg.Button('Yes', { focus: true })]], { modal: true }).read({ close: true });
      if (event === 'Hide') { top.hide(); main.move(300, 200); main.setAlpha(0.5); }
    }`);
  const main = desktop.window('Main');
  const frontAt = (x: number, y: number) =>
    main.evaluate((_, [x, y]) => document.elementFromPoint(x!, y!)?.closest('[role=dialog]')?.ariaLabel, [x, y]);
  await desktop.button('Ask').click();
  await expect(desktop.button('Yes')).toBeFocused();
  expect(await frontAt(30, 60)).toBeUndefined();
  await page.keyboard.press('Enter');
  await expect(desktop.button('Ask')).toBeFocused();
  expect([await frontAt(30, 60), await frontAt(100, 25)]).toEqual(['Main', 'Top']);

  await desktop.button('Hide').click();
  await expect(desktop.window('Top')).toBeHidden();
  await expect(main).toHaveCSS('opacity', '0.5');
  expect(await boxOf(main)).toMatchObject({ x: 300, y: 200 });
});

test('a program learns where its window is dragged and how far it is stretched', async ({ desktop, page }) => {
  await desktop.run(
    eventLoop(`[[sg.Text('Handle'), sg.Input({ key: 'in', expandX: true })], [sg.Button('Tell'), sg.Sizegrip()]]`, {
      options: '{ noTitlebar: true, grabAnywhere: true, location: [100, 100], size: [400, 100] }',
      setup: `window['in'].bind('<Button-3>', '+right'); window.bind('<Control-s>', 'Save');`,
      answer: `if (event === 'Tell') console.log(...window.currentLocation(), ...window.size, window['in'].getSize()[0]);`,
    }),
  );
  const field = desktop.frame.getByRole('textbox');
  await expect(field).toBeFocused();
  await expect(desktop.button('Close window')).toBeHidden();
  const width = Math.round((await boxOf(field)).width);
  await drag(desktop.frame.getByText('Handle'), 30, 40);
  await drag(field, 50, 0);
  await drag(desktop.frame.getByRole('group', { name: 'Resize' }), 100, 20);
  await page.keyboard.press('ArrowRight');
  await field.click({ button: 'right' });
  await page.keyboard.press('Control+s');
  await desktop.button('Tell').click();
  await expect(desktop.output).toHaveText(`${lines('in+right', 'Save', 'Tell')}\n130 140 510 120 ${width + 110}`);
});

test('a resizable window is maximized, minimized and restored', async ({ desktop, page }) => {
  await desktop.run(eventLoop(`[[sg.Button('OK')]]`, { options: '{ resizable: true }' }));
  const window = desktop.window('Main');
  await expect(window).toBeVisible();
  const normal = await boxOf(window);
  await desktop.button('Maximize window').click();
  await expect.poll(() => boxOf(window)).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  await desktop.button('Minimize window').click();
  await expect(desktop.button('OK')).toBeHidden();
  await desktop.button('Minimize window').click();
  await expect.poll(() => boxOf(window)).toEqual(normal);
});

test.describe('with a finger', () => {
  test.use({ hasTouch: true });

  test('a window is dragged, and a long touch opens its menu', async ({ desktop, page, context }) => {
    await desktop.run(EDITOR);
    const screen = await context.newCDPSession(page);
    const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints: { x: number; y: number }[]) =>
      screen.send('Input.dispatchTouchEvent', { type, touchPoints });
    const window = desktop.window('Main');
    await expect(window).toBeVisible();
    const { x, y } = await boxOf(window);
    await touch('touchStart', { x: x + 60, y: y + 15 });
    await touch('touchMove', { x: x + 100, y: y + 75 });
    await touch('touchEnd');
    await expect.poll(() => boxOf(window)).toMatchObject({ x: x + 40, y: y + 60 });

    const note = await boxOf(window.getByText('Note'));
    await touch('touchStart', { x: note.x + 5, y: note.y + 5 });
    await expect(itemOf(desktop)('Pin')).toBeVisible();
    await touch('touchEnd');
    await itemOf(desktop)('Pin').tap();
    await expect(desktop.output).toHaveText(lines('Pin'));
  });
});
