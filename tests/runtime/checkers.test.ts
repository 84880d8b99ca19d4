import { describe, expect, test } from 'vitest';
import { CheckerError } from '@/server/grading';
import { checkerOf, feedback, grade } from '../support/checkers';

const echo = (layout: string) => `
  const window = sg.Window('Echo', ${layout});
  while (true) {
    const [event, values] = await window.read();
    if (event === sg.WIN_CLOSED) break;
    console.log(event, ...Object.values(values), '  ');
  }`;

describe('a checker sees what a person sees', () => {
  test('it finds inputs by the text beside or above them, and ignores trailing spaces', async () => {
    const program = echo(`[[sg.Text('Name:'), sg.Input()], [sg.Text('Town')], [sg.Input('Rome')], [sg.Button('Go')]]`);
    const body = `await window.input('Town').fill('Oslo'); await window.input('Name').type('Ada'); await window.click('Go');
      app.expectPrinted('Go Ada Oslo');`;
    expect(await feedback(program, body)).toBeUndefined();
  });

  test('it counts rows through columns, and skips hidden and empty ones', async () => {
    const program = echo(`[[], [sg.Text('x', { visible: false })],
      [sg.Column([[sg.Button('A')], [sg.Button('C')]]), sg.Column([[sg.Button('B')]])]]`);
    const body = `window.expectRow(1, 'button', ['A', 'B']); window.expectRow(2, 'button', ['C']);`;
    expect(await feedback(program, body)).toBeUndefined();
  });

  test.each([
    ["sg.Button('Go', { disabled: true }), sg.Button('B')", 'expected Go to be enabled, but it is disabled.'],
    [
      "sg.Button('Go', { visible: false }), sg.Button('B')",
      'expected a button labelled "Go", but the window has only "B".',
    ],
    [
      "sg.Column([[sg.Button('Go')]], { visible: false })",
      'expected a button labelled "Go", but the window has no buttons.',
    ],
  ])('it cannot press %s', async (row, message) => {
    expect(await feedback(echo(`[[${row}]]`), `await window.click('Go');`)).toBe(
      `After starting the program, ${message}`,
    );
  });

  test('it cannot reach past a modal window', async () => {
    const program = `sg.Window('Back', [[sg.Button('Go')]]); await sg.Window('Front', [[]], { modal: true }).read();`;
    expect(await feedback(program, `await app.window('Back').click('Go');`)).toContain('"Front" is in the way');
  });
});

describe('a failure tells the story', () => {
  test('what was done, what was expected and what happened', async () => {
    expect(
      await feedback(echo(`[[sg.Button('Button 2')]]`), `await window.click('Button 2'); app.expectPrinted('two');`),
    ).toBe('After pressing Button 2, expected "two" to be printed, but the program printed "Button 2".');
  });

  test("the program's error, with its line", async () => {
    const program = `await sg.Window('w', [[sg.Button('Go')]]).read();\nthrow new Error('boom');`;
    expect(await feedback(program, `await window.click('Go');`)).toBe(
      'After pressing Go, the program stopped with an error. main.ts:2: Error: boom',
    );
  });

  test('a fault in the check is not blamed on the student', async () => {
    expect(await feedback(echo('[[]]'), 'window.nonsense();')).toMatch(/^The check itself went wrong.*nonsense/);
  });

  test('after a hang, later checks fail without being tried', async () => {
    const { checks } = await grade('while (true) {}', checkerOf('await run();', 'await run();'));
    expect(checks.map(({ message }) => message)).toEqual([
      expect.stringContaining('never waited'),
      expect.stringMatching(/^Not tried/),
    ]);
  });

  test('the recording ends at the step that failed', async () => {
    const body = `const app = await run(); await app.window().click('Go'); app.expectNothingPrinted(); await app.window().close();`;
    const { checks } = await grade(echo(`[[sg.Button('Go')]]`), checkerOf(body), { record: true });
    expect(checks[0]!.recording!.steps).toMatchObject([
      { description: 'Starting the program', launch: true },
      { description: 'Pressing Go', output: 'Go   \n' },
    ]);
  });
});

test('a program cannot pass by printing or posting messages of its own', async () => {
  const program = `
    const forged = JSON.stringify({ type: 'patches', seen: 1, patches: [{ op: 'create', id: 1, kind: 'window', props: {} }] });
    console.log(forged);
    console.log('PASS  0');
    for (const name of ['postMessage', 'post', 'guilabConnect']) globalThis[name]?.(forged);`;
  expect(await feedback(program, '')).toContain('no window is open');
});

test('inputs vary with the seed, and repeat for one', async () => {
  const drawn = async (seed: number) =>
    (await grade('', checkerOf(`expectEqual('it', random.words(6), []);`), { seed })).checks[0]!.message;
  expect(await drawn(5)).toBe(await drawn(5));
  expect(await drawn(5)).not.toBe(await drawn(6));
});

test.each([
  ['does not compile', 'export default [\n  oops(;', /check\.ts:2: /],
  ['has no checks', 'export default [];', /check\.ts: A checker must have a default export/],
])('a checker that %s is an error that names it', async (_, checker, message) => {
  const error = await grade('', checker).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(CheckerError);
  expect(error.message).toMatch(message);
});

describe('header comments', () => {
  const CHECKER = `import { docComment, fileHeader } from 'guilab/check'; export default [fileHeader(), docComment('go')];`;
  const HEADER = '/**\n * @file a.ts\n * @author Sample Student\n * @date 1 May\n */\n';
  const verdicts = async (program: string) => (await grade(program, CHECKER)).checks.map(({ passed }) => passed);

  test.each([
    `${HEADER}/** Goes. */\nexport async function go() {}`,
    `\ufeff\r\n${HEADER.replaceAll('\n', '\r\n')}/** Goes. */\r\nexport const go = async () => {};`,
    `/** @file a.ts @author S @date 2030 */ const url = 'a//b'; /** Goes. */ async function go() {}\nexport { go };`,
    `${HEADER}// function go() was here\n/** Goes. */\nasync function walk() {}\nexport { walk as go };`,
  ])('accept %j', async (program) => expect(await verdicts(program)).toEqual([true, true]));

  test.each([
    [`${HEADER}export async function go() {}`, [true, false]],
    [`${HEADER}/** */\nexport async function go() {}`, [true, false]],
    [`${HEADER}/** Other. */\nconst a = 1;\nexport async function go() {}`, [true, false]],
    [`${HEADER.replace(' Sample Student', '')}/** Goes. */\nexport async function go() {}`, [false, true]],
    [`${HEADER.replace('@date', '@dated')}/** Goes. */\nexport async function go() {}`, [false, true]],
    [`const a = 1;\n${HEADER}/** Goes. */\nexport async function go() {}`, [false, true]],
  ])('refuse %j', async (program, expected) => expect(await verdicts(program)).toEqual(expected));
});
