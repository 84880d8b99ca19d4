import fc from 'fast-check';
import { parse } from 'valibot';
import { describe, expect, test } from 'vitest';
import { GuiError } from '@/sandbox-runtime/gui/kernel/errors';
import { menuBar, popupMenu } from '@/sandbox-runtime/gui/menus/definition';
import { entriesUnder, TOP } from '@/sandbox-runtime/protocol/menus';
import { propsSchema, type MenuItem } from '@/sandbox-runtime/protocol/props';
import { feedback } from '../support/checkers';
import { errorOf, printed, run } from '../support/programs';
import { eventLoop } from './event-loop';

describe('menu definitions', () => {
  test.each([
    ['E&xit', { label: 'Exit', hotKey: 1 }, 'Exit'],
    ['!&Save::file', { label: 'Save', hotKey: 0, disabled: true }, 'Save::file'],
    ['Save & Exit', { label: 'Save & Exit' }, 'Save & Exit'],
    ['R\\&D &notes', { label: 'R&D notes', hotKey: 4 }, 'R&D notes'],
    ['Hello!::a&b::c', { label: 'Hello!' }, 'Hello!::a&b::c'],
    [12, { label: '12' }, '12'],
  ])('%s', (written, item, event) => {
    expect(popupMenu(['', [written]], 'The menu')).toEqual({ items: [{ ...item, depth: 0 }], events: [event] });
  });

  test('any tree of labels can be read back from the flat list', () => {
    type Tree = [label: string, children: Tree][];
    const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
      tree: fc.array(
        fc.tuple(fc.stringMatching(/^[a-z ]{1,6}$/), fc.oneof({ maxDepth: 4 }, fc.constant([]), tie('tree'))),
        {
          maxLength: 4,
        },
      ),
    }));
    const write = (tree: Tree): unknown[] =>
      tree.flatMap(([label, under]) => (under.length ? [label, write(under)] : [label]));
    const readBack = (items: MenuItem[], parent: number): Tree =>
      entriesUnder(items, parent).map(({ label, index }) => [label, readBack(items, index)]);
    const property = fc.property(tree, (tree) => {
      expect(readBack(popupMenu(['', write(tree)], 'The menu').items, TOP)).toEqual(tree);
    });
    fc.assert(property, { seed: 3 });
  });

  test('anything at all gives a well-formed menu or an explanation', () => {
    const label = fc.string({ unit: fc.constantFrom('&', '!', '::', '\\', '---', ' ', 'a', '😀') });
    const { nest } = fc.letrec((tie) => ({
      nest: fc.oneof(
        { maxDepth: 5 },
        label,
        fc.array(tie('nest')),
        fc.tuple(label, fc.array(tie('nest'))),
        fc.anything(),
      ),
    }));
    const property = fc.property(nest, fc.constantFrom(menuBar, popupMenu), (definition, reader) => {
      let menu: MenuItem[];
      try {
        menu = reader(definition, 'The menu').items;
      } catch (error) {
        expect(error).toBeInstanceOf(GuiError);
        return;
      }
      expect(parse(propsSchema, { menu })).toEqual({ menu });
      menu.forEach(({ depth, label, hotKey = -1 }, index) => {
        expect(depth).toBeLessThanOrEqual((menu[index - 1]?.depth ?? -1) + 1);
        expect(hotKey).toBeLessThan(label.length);
      });
    });
    fc.assert(property, { seed: 4, numRuns: 1_000 });
  });

  test('menus nest thousands deep, and one that contains itself is refused', async () => {
    const deep = `let items: any = ['Leaf']; for (let n = 0; n < 3000; n++) items = ['More', items];`;
    const actions = [{ menu: ['Top', ...Array(3000).fill('More'), 'Leaf'] }];
    expect(await printed(deep + eventLoop(`[[sg.Menu([['Top', items]])]]`), actions)).toEqual(['"Leaf"']);
    const { message } = await errorOf(`const items: any = []; items.push(items); sg.Menu([['File', items]]);`);
    expect(message).toBe('The menuDefinition of Menu has more than 10000 items.');
  });

  test.each([
    [`sg.Menu(['File', ['Open']])`, /an array of menus/, /comma between the menus/],
    [`sg.Menu([['File', ['Open']] ['Help', ['About']]])`, /an array of menus/, /comma/],
    [`sg.Text('', { rightClickMenu: ['Cut', 'Copy'] })`, /rightClickMenu of Text must be a title/, /never shown/],
  ])('%s is explained', async (code, message, hint) => {
    expect(await errorOf(code)).toMatchObject({
      message: expect.stringMatching(message),
      hint: expect.stringMatching(hint),
    });
  });
});

const EDITOR = eventLoop(
  `[[sg.Menu([['&File', ['&Open', '!Recent', ['a.txt'], '---', '!&Save']], ['Help', 'About']], { key: 'bar' })],
    [sg.Column([[sg.Text('Inner', { key: 'inner' })]], { rightClickMenu: ['', ['Cut']] })],
    [sg.Text('Bare', { key: 'bare', rightClickMenu: sg.MENU_RIGHT_CLICK_DISABLED })],
    [sg.ButtonMenu('Tools', ['', ['Sort']], { key: 'tools' })]]`,
  {
    options: `{ rightClickMenu: ['', ['Refresh']] }`,
    answer: `if (event === 'Refresh') window['bare'].setRightClickMenu(['', ['Late']]);`,
  },
);

describe('an actions file', () => {
  test('finds the nearest menu, and passes over what is disabled', async () => {
    const actions = [
      { menu: ['File', 'Recent', 'a.txt'] },
      { menu: ['Help', 'About'] },
      { menu: ['Cut'], on: 'inner' },
      { menu: ['Refresh'] },
      { menu: ['Late'], on: 'bare' },
      { menu: ['Refresh'], on: 'tools' },
    ];
    expect(await printed(EDITOR, actions)).toEqual(['"About"', '"Cut"', '"Refresh"', '"Late"', '"Refresh"']);
  });

  test.each([
    [{ menu: ['File', 'Close'] }, 'there is no "Close" among "Open", "Recent" and "Save"'],
    [{ menu: ['Help'] }, '"Help" only opens "About"'],
    [{ menu: ['Refresh'], on: 'bare' }, 'there is no menu'],
  ])('cannot do %j', async (action, reason) => {
    expect((await run(EDITOR, [action])).actionsError).toContain(reason);
  });
});

describe('a checker', () => {
  test('reads and uses every kind of menu', async () => {
    const body = `
      const bar = window.menuBar();
      bar.expectItems(['File'], ['Open', 'Recent', 'Save']);
      bar.expectHotKey(['File'], 'F');
      bar.expectEnabled(['File', 'Save'], false);
      await bar.choose('File', 'Open');
      await window.buttonMenu('Tools').choose('Sort');
      await window.text('Inner').rightClickMenu().choose('Cut');
      await window.rightClickMenu().choose('Refresh');
      app.expectPrinted('"Open"', '"tools"', '"Cut"', '"Refresh"');`;
    expect(await feedback(EDITOR, body)).toBeUndefined();
  });

  test.each([
    [`await window.menuBar().choose('File', 'Save')`, 'File > Save in the menu bar to be enabled, but it is disabled'],
    [`await window.menuBar().choose('Edit')`, 'the menu bar to offer "Edit", but it offers "File" and "Help"'],
    [`window.menuBar().expectHotKey(['Help'], 'h')`, 'Help in the menu bar to have the hot key H, but it has none'],
    [`window.menuBar().expectItems(['Help'], ['Index'])`, 'to offer "Index", but it offers "About"'],
    [`window.text('Bare').rightClickMenu()`, 'to have a right-click menu, but it has none'],
  ])('explains why %s fails', async (body, message) => {
    expect(await feedback(EDITOR, body)).toContain(message);
  });
});
