import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '@/server/paths';
import { grader } from '../support/programs';

const HEADER = '/**\n * @file answer.ts\n * @author Sample Student 1\n * @date 7 January 2030\n */';
const IMPORTS = "import * as sg from 'simplegui';\nimport { addPlot } from 'simplegui/plot';";

/** The messages of the checks that fail, and of any warnings. */
async function complaints(exercise: string, answer: string, header = HEADER) {
  const source = { entry: 'answer.ts', files: { 'answer.ts': `${header}\n${IMPORTS}\n/** Does it. */\n${answer}` } };
  const checkFiles = [join(PACKAGE_ROOT, 'content/labs/gui-basics', exercise, 'check.ts')];
  const { checks, problems } = await grader.grade({ source, checkFiles, seed: 1 });
  return [...problems, ...checks.filter(({ passed }) => !passed)].map(({ message }) => message);
}

const SIMPLE = `export const simpleWindow = (title: string, message: string) =>
  sg.Window(title, [[sg.Frame('', [[sg.T(message)]])], [sg.OK()]]).read({ close: true }).then(() => console.log('Window closed '));`;

const plotAnswer = (redraw: string) => `export async function plotWindow(points = 20) {
  const canvas = sg.Canvas();
  const window = sg.Window('', [[sg.Exit(), sg.B('Redraw', { key: 1 })], [canvas]]);
  const [ax, figure] = addPlot(canvas);
  const xs = Array.from({ length: points }, (_, i) => i + 1);
  const ys = () => xs.map(() => Math.round(Math.random() * 100));
  const line = ax.plot(xs, ys(), 'ro-');
  ax.setXlabel('Sample'), ax.setYlabel('Value'), figure.draw();
  while ((await window.read())[0] === 1) { ${redraw} }
  window.close();
}`;

test.each([
  [
    'themes',
    `export async function showThemes(columns?: number) {
      let text = '';
      sg.themeList().forEach((name, i) => (text += name + ((i + 1) % (columns ?? 4) ? '   ' : '\\n')));
      console.log(text);
      return sg.themePreviewer({ columns: 2 });
    }`,
  ],
  ['simple-window', SIMPLE],
  [
    'button-window',
    `async function main() {
      sg.Window('', [[sg.Column([[sg.Push(), sg.Text('Hi')], [sg.OK({ key: [0, 1] }), sg.Exit()]])]], { enableCloseAttemptedEvent: true });
      for (;;) {
        const [window, event] = await sg.readAllWindows({ timeout: 50 });
        if (Array.isArray(event)) console.log('Button pressed was', window.find(event).getText());
        else if (window) return window.close();
      }
    }
    export { main as buttonWindow };`,
  ],
  [
    'multi-button',
    `export const multiButton = async (count = 5) => {
      const window = sg.Window('', [[...Array(count).keys()].map((key) => sg.B('Button ' + key, { key })), [sg.Exit()]]);
      let event;
      while (typeof ([event] = await window.read())[0] === 'number') console.log('Button pressed was Button', event);
      window.close();
    };`,
  ],
  [
    'multi-slider',
    `export async function multiSlider(count = 4) {
      const last = Array(count).fill(5);
      const window = sg.Window('', [last.map((start) => sg.Slider([1, 10], start, { orientation: 'h' })), [sg.Exit()]]);
      while (true) {
        const [event, values] = await window.read({ timeout: 100 });
        if (event !== sg.TIMEOUT_EVENT) return window.close();
        for (let i = 0; i < count; i++)
          if (values[i] !== last[i]) console.log('Slider' + i, 'moved to', (last[i] = values[i]).toFixed(1));
      }
    }`,
  ],
  [
    'listbox',
    `export async function listboxWindow(items: string[]) {
      const list = sg.Listbox({ values: items });
      const window = sg.Window('', [[sg.Text('Pick'), list], [sg.Exit()]]);
      let last;
      while ((await window.read(200))[0] === sg.TIMEOUT_EVENT)
        if (list.get()[0] !== last) console.log('Selected ' + (last = list.get()[0]));
      window.close();
    }`,
  ],
  ['plot', plotAnswer('line.setYdata(ys()); figure.draw();')],
])('%s passes an answer in another style', async (exercise, answer) => {
  expect(await complaints(exercise, answer)).toEqual([]);
});

test('a plot that is not drawn again is told so', async () => {
  expect(await complaints('plot', plotAnswer('line.setYdata(ys());'))).toEqual([
    expect.stringContaining('figure.draw()'),
  ]);
});

test.each(['', 'await '])(
  'a file that ends in "%s" and a call of its own function is told to remove it',
  async (start) => {
    const messages = await complaints('simple-window', `${SIMPLE}\n${start}simpleWindow('Mine', 'Hello');`);
    expect(messages[0]).toContain('Line 11 calls simpleWindow too. Remove it');
  },
);

test('a description under an empty @date does not count as the date', async () => {
  const header = HEADER.replace(' 7 January 2030', '\n *\n * My first window.');
  expect(await complaints('simple-window', SIMPLE, header)).toEqual([
    'Expected @date to be filled in, but it is empty.',
  ]);
});
