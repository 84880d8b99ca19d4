import { describe, expect, test } from 'vitest';
import { createTypeChecker } from '@/server/type-check';

const check = createTypeChecker();

const OPENING = `import * as sg from 'simplegui';
const layout = [[sg.Text('Name'), sg.Input({ key: '-NAME-' })], [sg.Button('OK')]];
const window = sg.Window('Form', layout);
const [event, values] = await window.read();
`;
const errors = (code: string, others = {}) =>
  check({ entry: 'main.ts', files: { 'main.ts': OPENING + code, ...others } }).map(({ message }) => message);

describe('right programs get no error', () => {
  test.each([
    "const key: string = '-NAME-'; values[key]; window[key].update('');",
    'for (const key of Object.keys(values)) console.log(values[key]);',
    'const n = 1; for (let i = 0; i < n; i++) window[`-ROW${i}-`].update(values[`-ROW${i}-`]);',
    'values[event]; window[event]; values[0];',
    "layout.push([sg.Slider({ key: '-SIZE-' })]); values['-SIZE-']; window['-SIZE-'];",
    "layout.unshift([sg.Listbox([]), sg.Text('')]); layout[0].push(sg.Slider()); layout.splice(1, 0, [sg.Slider()]);",
    'const row = [sg.Slider()]; layout.push(row); layout.push(...[row]); layout[0] = row; layout.concat([row]);',
    "const row = [sg.Button('1')]; for (let i = 2; i < 5; i++) row.push(sg.Button(`${i}`)); row.push(sg.Text(''));",
    "let rows = [[sg.Text('a')]]; rows = [...rows, [sg.Input()]];",
    "const rows = []; rows.push([sg.Input({ key: 'a' })]); sg.Window('', rows)['a'];",
    "for (let i = 0; i < 3; i++) layout.push([sg.Input({ key: `-IN${i}-` })]); values['-IN2-'];",
    "for (const key of ['first', 'last'].map((name) => name.toUpperCase())) layout.push([sg.Input({ key })]); values['LAST'];",
    "layout.push([sg.Button('Later')]); window['Later'].update({ disabled: true });",
    "window.extendLayout(window, [[sg.Input({ key: '-NAME2-' })]]); values['-NAME2-'];",
    "window.writeEventValue('-DONE-', 1); values['-DONE-'];",
    "window.performLongOperation(async () => 1, '-RESULT-'); values['-RESULT-'];",
    'const name = 1, close = 2, status = 3; setTimeout(() => console.log([name, close, status].toReversed()), 1);',
  ])('%s', (code) => expect(errors(code)).toEqual([]));

  test('a key that another file gives', () => {
    const row = "import * as sg from 'simplegui'; export const row = () => [sg.Input({ key: '-AGE-' })];";
    expect(errors("import { row } from './row'; layout.push(row()); values['-AGE-'];", { 'row.ts': row })).toEqual([]);
  });
});

describe('mistakes are still found', () => {
  test.each([
    ["values['-NAEM-'];", "There is no key '-NAEM-' in values. The nearest is '-NAME-'."],
    ["window['name'];", "There is no key 'name' in window. The nearest is"],
    ["if (event === '-AGE-') values['-AGE-'];", "There is no key '-AGE-'"],
    ["for (let i = 0; i < 3; i++) layout.push([sg.Input({ key: `-IN${i}-` })]); values['-OUT-'];", "no key '-OUT-'"],
    ["values['-NAME-'] * 2;", 'arithmetic operation'],
    ['layout.push(sg.Slider());', 'not assignable'],
    ['layout.push([[sg.Slider()]]);', 'not assignable'],
    ["layout.push(['text']);", 'not assignable'],
    ["layout.push([sg.Slider({ size: 'big' })]);", 'overload'],
    ["[1, 2].push('three');", 'not assignable'],
    ['const sliders: sg.SliderElement[] = []; sliders.push(sg.Input());', 'not assignable'],
    ['document.title;', "Cannot find name 'document'"],
  ])('%s', (code, message) => expect(errors(code)).toEqual([expect.stringContaining(message)]));
});
