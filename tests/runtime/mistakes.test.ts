import { describe, expect, test } from 'vitest';
import type { Problem } from '@/sandbox-runtime/protocol/program';
import { Shelf } from '@/server/content/shelf';
import { compileSource } from '@/server/grading';
import { PACKAGE_ROOT } from '@/server/paths';
import { printed, run, sourceOf } from '../support/programs';

const shelf = await Shelf.read(PACKAGE_ROOT);

const WINDOW = `const window = sg.Window('Form', [[sg.Input({ key: '-NAME-' }), sg.Text('', { key: '-OUT-' }), sg.Combo(['a'], { key: '-C-' }), sg.Button('Go')]]);\n`;
const READ = `${WINDOW}const [event, values] = await window.read();\n`;
const GO = [{ click: 'Go' }, { click: 'Go' }, { click: 'Go' }];

const told = ({ severity, location, message, hint }: Problem) => `${severity} ${location?.line}: ${message} ${hint}`;

function withFix(
  text: string,
  { location: { line, column, length = 0 }, text: replacement }: NonNullable<Problem['fix']>,
) {
  const start =
    text
      .split('\n')
      .slice(0, line - 1)
      .join('\n').length +
    (line > 1 ? 1 : 0) +
    column -
    1;
  return text.slice(0, start) + replacement + text.slice(start + length);
}

describe('a mistake is told once, with its line, its remedy and a recipe', () => {
  test.each([
    [`${WINDOW}const [event] = window.read();`, /^error 2: `read` is missing its `await`/],
    [
      `${WINDOW}const show = (w) => { const [event] = w.read(); };\nshow(window);`,
      /^error 2: `read` is missing its `await`/,
    ],
    [
      `${WINDOW}while (true) { const result = window.read(); if (result[0] === 'Go') break; }`,
      /^error 2: `read` is missing/,
    ],
    ["sg.Window([[sg.Text('Hi')]]);", /^error 1: A Window needs a title before its layout/],
    [`${WINDOW}window['-NAME-'] = 'x';`, /^error 2: Assigning to `window\['-NAME-'\]`.*update/],
    [`${WINDOW}window['-OUT-'].value = 'x';`, /^error 2: Assigning to `value` does not change the Text.*update/],
    [`${READ}console.log(values['-NAM-'] ?? '');`, /^warning 3: `values` has no entry '-NAM-'/],
    ['const [w] = sg.readAllWindows();', /^error 1: `readAllWindows` is missing/],
    ["if (sg.popupYesNo('Sure?') === 'Yes') console.log(1);", /^warning 1: `popupYesNo` is missing its `await`/],
    ["const name = sg.popupGetText('Name?');\nconsole.log(`Hi ${name}`);", /^warning 1: `popupGetText` is missing/],
    ['function f() {\n  sg.sleep(5);\n}\nf();', /^warning 2: `sleep` is missing.*needs `async`/],
    [
      'function f() {\n  await sg.sleep(5);\n}',
      /^error 2: `await` can be used only in a function that is marked `async`/,
    ],
    [
      "const layout = [[sg.Button('A')]];\nsg.Window('1', layout);\nsg.Window('2', layout);",
      /^error 3: Button\('A'\) is already in a window.*function that returns the layout/,
    ],
    [
      "sg.Window('w', [[sg.Text('a')], sg.Text('b')]);",
      /^error 1: Row 2 of the layout of Window is Text\('b'\), not an array.*\[\[sg\.Text/,
    ],
    ["sg.Frame('f', [[[sg.Text('a')]]]);", /^error 1: Row 1 .* one pair of brackets too many/],
    [
      "sg.Window('w', [\n  [sg.Text('a')]\n  [sg.Text('b'), sg.OK()],\n]);",
      /^error 2: A comma is missing after this row/,
    ],
    ["const row = [sg.OK()];\nsg.Window('w', [row [sg.Exit()]]);", /^error 2: A comma is missing/],
    [`${WINDOW}window['-NAEM-'].update('x');`, /^error 2: .*Did you mean '-NAME-', the key of the Input\?/],
    [`${WINDOW}window['name'].update('x');`, /^error 2: .*Did you mean '-NAME-'/],
    [
      `${READ}console.log(values['-NAM-']);`,
      /^warning 3: `values` has no entry '-NAM-'.*Did you mean '-NAME-', the key of the Input/,
    ],
    [`${READ}console.log(values['-OUT-']);`, /^warning 3: .*key of the Text, and only inputs/],
    [
      'sg.Input({\n  enable_events: true });',
      /^error 2: Input has no option named enable_events. Did you mean enableEvents\?/,
    ],
    ["sg.Text('a', { textColour: 'red' });", /^error 1: .*Did you mean textColor\?/],
    ['sg.theme_list();', /^error 1: .*Did you mean themeList\?/],
    [
      `${WINDOW}window['-NAME-'].set_focus();`,
      /^error 2: Input has no method or property named set_focus. Did you mean setFocus\?/,
    ],
    [`${WINDOW}window['-NAME-'].Update('x');`, /^error 2: .*Did you mean update\?/],
    [`${WINDOW}window.write_event_value('a', 1);`, /^error 2: Window has no method.*Did you mean writeEventValue\?/],
    ['sg.Input({ focus: True });', /^error 1: `True` is Python.*Write `true`/],
    ['let x = None;', /^error 1: `None` is Python.*Write `null`/],
    [
      "sg.Window('w', [[sg.Input({ key: 'a' }), sg.Input({ key: 'a' })]]).close();",
      /^warning 1: Two elements have the key 'a', so the second is now 'a0'/,
    ],
    [`${WINDOW}while (true) await window.read();`, /^error 2: .*keeps reading it.*sg\.WIN_CLOSED/],
    [
      `${READ}values['-NAME-'] = '';\nvalues['-OUT-'] = 'Hi';\nawait window.read();`,
      /^warning 4: Assigning to `values`.*window\['-OUT-'\]\.update/,
    ],
    [`${WINDOW}window['-C-'].update(['x', 'y']);`, /^error 2: The Combo was given an array.*values:/],
    ['sg.Spin([1, 2]).update([3, 4]);', /^error 1: The Spin was given an array/],
    [
      `const other = sg.Window('Read', [[sg.OK()]]);\n${WINDOW}await other.read();`,
      /^warning 2: The user is using the window 'Form'.*readAllWindows/,
    ],
    ['console.log(‘hi’);', /^error 1: This line has a curly quote \(‘, U\+2018\).*Type a plain '/],
    ["\nconsole.log('hi’);", /^error 2: This line has a curly quote/],
    ['const\u00a0a = 1;', /^warning 1: This line has a non-breaking space \(U\+00A0\)/],
    ["document.title = 'x';", /^error 1: There is no `document`.*sg\.Window/],
    ["await fetch('data.json');", /^error 1: There is no `fetch`.*no network/],
    ["import React from 'react';\nReact.x;", /^error 1: There is no module named 'react'.*'simplegui\/plot'/],
  ])('%s', async (program, expected) => {
    const { problems } = await run(program, program.includes('other.read') ? GO : []);
    expect(problems.map(told)).toEqual([expect.stringMatching(expected)]);
    expect(shelf.recipes.has(`/recipes/${problems[0]!.recipe}`)).toBe(true);
  });
});

describe('a quick fix gives the right program', () => {
  test.each([
    [
      "const window = sg.Window('w');\nconst [e] = window.read();",
      "const window = sg.Window('w');\nconst [e] = await window.read();",
    ],
    ["sg.Window('w').read()[0];", "(await sg.Window('w').read())[0];"],
    ['export function f() {\n  await sg.sleep(1);\n}', 'export async function f() {\n  await sg.sleep(1);\n}'],
    ['const l = [\n  [sg.OK()] // first\n  [sg.Exit()]];', 'const l = [\n  [sg.OK()], // first\n  [sg.Exit()]];'],
    ["sg.Text('é', { text_color: 'red' });", "sg.Text('é', { textColor: 'red' });"],
    ['let a = False;', 'let a = false;'],
    [
      "// it’s\nsg.Text(‘it’s – so’,\u00a0“b”, 'keep “this”', 2 – 1);",
      `// it’s\nsg.Text('it’s – so', "b", 'keep “this”', 2 - 1);`,
    ],
  ])('%s', async (wrong, right) => {
    const [problem] = (await compileSource(sourceOf(wrong))).problems;
    expect(withFix(wrong, problem!.fix!)).toBe(right);
    expect((await compileSource(sourceOf(right))).problems).toEqual([]);
  });
});

describe('right code is left in peace', () => {
  test.each([
    `${WINDOW}const next = window.read(); const [event] = await Promise.race([next, sg.sleep(9).then(() => [])]);`,
    `${WINDOW}const next = () => window.read(); void next(); window.read().then(() => 1);`,
    "sg.popup('a', { nonBlocking: true }); sg.popupQuickMessage('b');",
    "const options = { nonBlocking: true }; sg.popup('a', options);",
    `${WINDOW}window.enableDebugger(); window.metadata = 1;`,
    'const file = { read: () => [1] }; const [a] = file.read(); const win = { read() {} }; win.read();',
    'const print = console.log, range = 3; const o = { None: 1, len: 2 }; print(o.len, range, typeof fetch); function f(str: string, document = 1) { return str + document; }',
    "const rows = [[sg.Text(['a', 'b'][1])], [[sg.OK(), sg.Exit()][0]]]; const grid = [[1, 2][0]];",
    "console.log('it’s — “fine”', /[‘’]/.test(`…${`–`}`)); // ‘so’ is this",
    'const mine = { update(o) {} }; mine.update({ my_key: 1 }); sg.userSettingsWriteNewDictionary({ last_file: 1 });',
    `${READ}console.log(values[event], '-X-' in values, JSON.stringify({ ...values }), values);`,
    `${READ}values['-NAME-'] = 'x'; window.fill(values); await window.read();`,
    `${WINDOW}window.writeEventValue('-DONE-', 1); for (const _ of [1, 2]) console.log((await window.read())[1]['-DONE-']);`,
    `${READ}console.log(values['-COLOUR-'] ?? 'red', values['-SIZES-']?.length);`,
    'const make = () => ({ read: () => [1] }); const slidingWindow = make(); const [first] = slidingWindow.read();',
    `${WINDOW}window['-OUT-'].clicks = 1; console.log(window['-OUT-'].clicks);`,
    'sg.Combo([[1, 2], [3, 4]]).update([3, 4]);',
  ])('%s', async (program) => {
    await printed(program);
  });
});

test('the debugger’s hooks change neither results nor lines', async () => {
  const program = `
    type T = { a: number }; declare const absent: number;
    class A { constructor(private n = 1) {} async get() { return await(this.n) + await
      await 2; } }
    const f = async ({ a }: T, ...rest: number[]) => await a as number;
    for (const x of [1]) try { throw 0; } catch (error) { var late = -(await f({ a: x })) * await new A().get(); }
    console.log(late, await[1, 2].length, await (async () => await 5)());
    let after;`;
  expect(await printed(program)).toEqual(['-3 2 5']);
  const { problems } = await run('\nawait   sg.sleep(nope);');
  expect(problems[0]).toMatchObject({ message: '`nope` is not defined.', location: { line: 2 } });
});
