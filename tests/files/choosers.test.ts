import { describe, expect, test } from 'vitest';
import { errorOf, printed, run } from '../support/programs';
import { diskOf } from './disks';

const disk = diskOf({ '/a.txt': 'a', '/b.TXT': 'b', '/c.png': 'c', '/notes/d.txt': 'd' });
const click = (label: string) => ({ click: label });
const pick = (item: string, add = false) => ({ select: '-FILES-', item, add });
const name = (text: string) => ({ type: '-NAME-', text });
const ask = (call: string, actions: unknown[]) => printed(`console.log(await sg.${call});`, actions, { disk });

describe('the file dialog', () => {
  test.each<[string, string, unknown[], string]>([
    [
      'goes into folders and back',
      '',
      [
        pick('notes/'),
        click('Open'),
        click('Up'),
        pick('notes/'),
        { press: 'Enter' },
        pick('d.txt'),
        { press: 'Enter' },
      ],
      '/notes/d.txt',
    ],
    [
      'stays open for a file that is not there',
      '',
      [click('Open'), name('zz\n'), pick('a.txt'), click('Open')],
      '/a.txt',
    ],
    ['starts where it is told', "initialFolder: 'notes/gone'", [pick('d.txt'), click('Open')], '/notes/d.txt'],
    [
      'joins several files',
      'multipleFiles: true',
      [pick('a.txt'), pick('c.png', true), click('Open')],
      '/a.txt;/c.png',
    ],
    [
      'filters in any case, and by the chosen type',
      "fileTypes: [['Text', '*.txt'], ['All', '*.*']]",
      [pick('b.TXT'), { select: '-TYPE-', item: 'All' }, pick('c.png'), click('Open')],
      '/c.png',
    ],
    [
      'adds the extension, in a new folder',
      "saveAs: true, defaultExtension: 'md'",
      [name('new'), click('New folder'), { type: '-INPUT-', text: 'x\n' }, click('Save')],
      '/x/new.md',
    ],
    [
      'asks before replacing',
      'saveAs: true',
      [pick('a.txt'), click('Save'), click('No'), pick('c.png'), click('Save'), click('Yes')],
      '/c.png',
    ],
    ['gives null for Cancel', '', [pick('a.txt'), click('Cancel')], 'null'],
    ['gives null for the X', '', [pick('a.txt'), { close: true }], 'null'],
    ['gives null when the user leaves', '', [], 'null'],
  ])('%s', async (_, options, actions, answer) => {
    expect(await ask(`popupGetFile('?', { noWindow: true, ${options} })`, actions)).toEqual([answer]);
  });

  test('hides files of other types', async () => {
    const program = `await sg.popupGetFile('?', { noWindow: true, fileTypes: [['Text', '*.txt']] });`;
    expect((await run(program, [pick('c.png')], { disk })).actionsError).toContain('c.png');
  });

  test('chooses a folder, never a file', async () => {
    const actions = [click('Browse'), pick('a.txt'), click('Choose'), pick('notes/'), click('Choose'), click('Ok')];
    expect(await ask(`popupGetFolder('?')`, actions)).toEqual(['/notes']);
  });

  test('deletes only after a yes, and never a folder with files in it', async () => {
    const remove = (item: string, answer: string) => [pick(item), click('Delete'), click(answer)];
    const actions = [...remove('a.txt', 'No'), ...remove('c.png', 'Yes'), ...remove('notes/', 'Yes')];
    const after = await run(`await sg.popupGetFile('?', { noWindow: true });`, actions, { disk });
    expect([after.failed, Object.keys(after.disk)]).toEqual([false, ['/a.txt', '/b.TXT', '/notes/d.txt']]);
  });
});

describe('a chooser button', () => {
  const events = (layout: string, actions: unknown[]) =>
    printed(
      `const window = sg.Window('', ${layout});
       while (true) { const [event, values] = await window.read(); console.log(event, JSON.stringify(values)); if (event === null) break; }`,
      actions,
      { disk },
    );
  const choose = [click('Browse'), pick('a.txt'), click('Open')];

  test.each([
    [`[[sg.Input(), sg.FileBrowse()]]`, ['null {"0":"/a.txt","Browse":"/a.txt"}']],
    [
      `[[sg.Input({ key: 'i', enableEvents: true })], [sg.FileBrowse({ target: 'i' })]]`,
      ['i {"i":"/a.txt","Browse":"/a.txt"}', expect.any(String)],
    ],
    [`[[sg.FileBrowse({ enableEvents: true })]]`, ['Browse {"Browse":"/a.txt"}', expect.any(String)]],
    [
      `[[sg.Input(), sg.Input()], [sg.FileBrowse({ target: [-1, 1] })]]`,
      ['null {"0":"","1":"/a.txt","Browse":"/a.txt"}'],
    ],
    [
      `[[sg.Column([[sg.Input(), sg.Input(), sg.FileBrowse({ target: [sg.ThisRow, -2] })]])]]`,
      ['null {"0":"/a.txt","1":"","Browse":"/a.txt"}'],
    ],
  ])('fills its target in %s', async (layout, lines) => {
    expect(await events(layout, choose)).toEqual(lines);
  });

  test('leaves its target alone when cancelled', async () => {
    expect(
      await events(`[[sg.Input('old', { enableEvents: true }), sg.FileBrowse()]]`, [click('Browse'), click('Cancel')]),
    ).toEqual(['null {"0":"old","Browse":""}']);
  });

  test('names a misspelt target', async () => {
    const program = `await sg.Window('', [[sg.Input({ key: '-FILE-' }), sg.FileBrowse({ target: '-FIEL-' })]]).read();`;
    expect((await errorOf(program, [click('Browse')])).hint).toContain("'-FILE-'");
  });

  test('takes its dialog with it when its window closes', async () => {
    const program = `await sg.Window('', [[sg.FileBrowse()]]).read({ timeout: 100, close: true });`;
    expect((await run(program, [click('Browse'), { wait: 200 }, click('Cancel')])).actionsError).toBeDefined();
  });

  test('writes a date in its format, and a colour as a code', async () => {
    const layout = `[[sg.CalendarButton({ format: '%a %d %B %Y', defaultDateMDY: [1, 31, 2024] }), sg.ColorChooserButton()]]`;
    const actions = [
      click('Calendar'),
      click('›'),
      click('29'),
      click('Colour'),
      click('navy'),
      { slide: 'Red', to: 255 },
      click('OK'),
    ];
    expect(await events(layout, actions)).toEqual(['null {"Calendar":"Thu 29 February 2024","Colour":"#ff0080"}']);
  });
});

test('popupGetDate moves by month and by arrow key, across the end of a year', async () => {
  expect(await ask('popupGetDate(3, 31, 2023)', [click('‹'), click('Ok')])).toEqual(['[ 2, 28, 2023 ]']);
  expect(await ask('popupGetDate(12, 30, 2023)', [{ press: 'ArrowDown' }, click('Ok')])).toEqual(['[ 1, 6, 2024 ]']);
  expect(await ask('popupGetDate()', [click('12'), click('Cancel')])).toEqual(['null']);
});
