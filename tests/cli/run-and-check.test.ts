import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folderWith, guilab } from '../support/cli';

const GREETER = `import * as sg from 'simplegui';
import { greeting } from './words';
const window = sg.Window('Greeter', [[sg.Input({ key: '-NAME-' }), sg.Button('Greet'), sg.Button('Secret', { visible: false })]]);
while (true) {
  const [event, values] = await window.read();
  if (event === sg.WIN_CLOSED) break;
  console.log(greeting(values['-NAME-']));
}
`;
const WORDS = "export function greeting(name) {\n  if (!name) throw new Error('no name');\n  return `Olá, ${name}`;\n}";
const utf16 = (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');

function runGreeter(actions: unknown, save: (text: string) => string | Uint8Array = (text) => text) {
  const json = typeof actions === 'string' ? actions : JSON.stringify(actions, null, 2);
  const folder = folderWith({ 'app/main.ts': save(GREETER), 'app/words.ts': save(WORDS), 'actions.json': save(json) });
  return guilab(['run', 'app/main.ts', '--actions', 'actions.json'], folder);
}

describe('guilab run', () => {
  test.each([
    ['UTF-8', (text: string) => text],
    ['UTF-16 with CRLF', utf16],
    ['Windows-1252', (text: string) => Buffer.from(text, 'latin1')],
  ])('prints only what the program prints, from files saved as %s', async (_, save) => {
    const result = await runGreeter([{ type: '-NAME-', text: 'Zoë' }, { click: 'Greet' }], save);
    expect(result).toEqual({ status: 0, stdout: 'Olá, Zoë\n', stderr: '' });
  });

  test('reports an error as FILE:LINE', async () => {
    expect(await runGreeter([{ click: 'Greet' }])).toEqual({
      status: 1,
      stdout: '',
      stderr: 'app/words.ts:2: error: Error: no name\n  called from app/main.ts:7\n',
    });
  });

  test.each([
    [[{ click: 'Secret' }], 'Action 1, {"click":"Secret"}, cannot be done: the control "Secret" is hidden.'],
    [[{ wait: 1 }, { click: 'Nope' }], 'Action 2, {"click":"Nope"}, cannot be done: there is no control "Nope"'],
    [[{ type: '-NAME-' }], 'Action 1, {"type":"-NAME-"}: "text"'],
    ['[{ click: 1 }]', 'It is not JSON.'],
  ])('refuses the actions %j', async (actions, message) => {
    expect(await runGreeter(actions)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`actions.json: ${message}`),
    });
  });
});

describe('guilab check', () => {
  const solution = readFileSync('content/labs/gui-basics/multi-button/solution.ts', 'utf8');
  const check = (text: string, ...flags: string[]) =>
    guilab(['check', 'gui-basics/multi-button', 'mine.ts', ...flags], folderWith({ 'mine.ts': text }));

  test('passes a right answer in quite another style', async () => {
    const { status, stdout } = await check(`/** @file x @author Sample Student @date today, at noon */
      import { B, Col, Window, TIMEOUT_EVENT } from 'simplegui';
      /** Polls. */
      export const multiButton = async (n = 5) => {
        const row = [...Array(n).keys()].map((i) => B('Button ' + i, { key: [i] }));
        const w = Window('', [[Col([row])], [B('Exit', { key: 0 })]]);
        for (let e; (e = (await w.read(100))[0]); ) if (e !== TIMEOUT_EVENT) console.log('Button pressed was Button %d ', e[0]);
        w.close();
      };`);
    expect(stdout).toMatch(/(\d+) of \1 checks passed/);
    expect(status).toBe(0);
  });

  test('fails a wrong one, as JSON', async () => {
    const { status, stdout } = await check(solution.replace('pressed was', 'was'), '--json');
    const report = JSON.parse(stdout);
    expect([status, report.passed]).toEqual([1, false]);
    expect(report.checks.filter(({ passed }) => !passed)).toEqual([
      {
        name: 'Each press prints the label of that button',
        passed: false,
        message: expect.stringMatching(/^After pressing Button 2, expected/),
      },
    ]);
  });

  test('fails a file that does not compile', async () => {
    expect(await check('\nlet = ;')).toMatchObject({ status: 1, stderr: expect.stringMatching(/^mine\.ts:2: error/) });
  });
});

test.each([
  [[], 2, 'Usage: guilab'],
  [['dance'], 2, 'There is no command "dance"'],
  [['run'], 2, 'Usage: guilab run'],
  [['run', 'a.ts', '--loud'], 2, '--loud'],
  [['run', 'missing.ts'], 1, 'Cannot read missing.ts: there is no such file.'],
  [['check', 'gui-basics/nope', 'a.ts'], 2, 'gui-basics/multi-button'],
])('guilab %j exits with %i', async (args, status, message) => {
  expect(await guilab(args)).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
});
