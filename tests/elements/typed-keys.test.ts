import { describe, expect, test } from 'vitest';
import { compilerErrors, completions, editorErrors, typesOf } from './editor';

const FORM = `
const people = [{ name: 'Sample Student 1' }];
const layout = [
  [sg.Text('Name'), sg.Input({ key: '-NAME-' }), sg.Text('', { key: '-OUT-' })],
  [sg.Checkbox('Member', { key: '-MEMBER-' }), sg.Radio('Tea', 'drink', { k: '-TEA-' }), sg.Slider([0, 9], { key: '-AGE-' })],
  [sg.Listbox(['a', 'b'], { key: '-WORDS-' }), sg.Listbox([1, 2], { key: '-NUMBERS-' }), sg.Listbox(people, { key: '-PEOPLE-' })],
  [sg.Listbox([], { key: '-LATER-' }), sg.Table([[1]], { key: '-TABLE-' }), sg.Multiline({ key: '-NOTES-' }), sg.Output({ key: '-LOG-' })],
  [sg.Combo(['a'], { key: '-TOWN-' }), sg.Combo([1, 2], { key: '-TYPED-' }), sg.Combo([1, 2], { key: '-BLANK-', readonly: true })],
  [sg.Combo([1, 2], 1, { key: '-CHOSEN-', readonly: true }), sg.Combo([1, 2], { key: '-SET-', readonly: true, defaultValue: 2 })],
  [sg.Spin([1, 2], { key: '-COUNT-', readonly: true }), sg.OptionMenu([1, 2], { key: '-WAY-' }), sg.ProgressBar(9, { key: '-BAR-' })],
  [sg.Button('Go'), sg.OK(), sg.Cancel({ key: '-NO-' })],
];
const window = sg.Window('Form', layout);
const [event, values] = await window.read();
`;

const expectTypes = (code: string, wanted: Record<string, string>) =>
  expect(typesOf(code, Object.keys(wanted))).toEqual(wanted);

describe('a layout that is written out', () => {
  test('gives each value its type', () => {
    expect(compilerErrors(FORM)).toEqual([]);
    expectTypes(FORM, {
      "values['-NAME-']": 'string',
      "values['-MEMBER-']": 'boolean',
      "values['-TEA-']": 'boolean',
      "values['-AGE-']": 'number',
      "values['-WORDS-']": 'string[]',
      "values['-NUMBERS-']": 'number[]',
      "values['-PEOPLE-']": '{ name: string; }[]',
      "values['-LATER-']": 'any[]',
      "values['-TABLE-']": 'number[]',
      "values['-NOTES-']": 'string',
      "values['-TOWN-']": 'string',
      "values['-TYPED-']": 'string | number',
      "values['-BLANK-']": 'number | ""',
      "values['-CHOSEN-']": 'number',
      "values['-SET-']": 'number',
      "values['-COUNT-']": 'number',
      "values['-WAY-']": 'string',
      "window['-NUMBERS-'].getListValues()": 'number[]',
      "window.find('-AGE-').get()": 'number',
      "window['OK'].getText()": 'string',
    });
  });

  test('completes the keys that have values, the keys of all elements, and their own methods', () => {
    const inValues = completions(`${FORM} values['§']`);
    expect(inValues).toEqual(expect.arrayContaining(['-NAME-', '-TEA-', '-TABLE-']));
    expect(inValues.filter((key) => ['-OUT-', '-LOG-', '-BAR-', 'Go'].includes(key))).toEqual([]);
    const keys = ['-NAME-', '-OUT-', '-BAR-', 'Go', 'OK', '-NO-'];
    expect(completions(`${FORM} window['§']`)).toEqual(expect.arrayContaining(keys));
    expect(completions(`${FORM} window.find('§')`)).toEqual(expect.arrayContaining(keys));
    expect(completions(`${FORM} window['-WORDS-'].§`)).toEqual(expect.arrayContaining(['getIndexes', 'setFocus']));
    expect(completions(`${FORM} window['-NAME-'].§`)).not.toContain('getIndexes');
    expect(completions(`${FORM} window['-NAME-'].§`)).not.toContain('node');
    expect(completions(`${FORM} window['-WORDS-'].update({ § })`)).toContain('setToIndex');
    expect(completions(`sg.Slider([1, 5], { § })`)).toEqual(expect.arrayContaining(['orientation', 'resolution']));
    expect(completions(`${FORM} window['-NOTES-'].print('a', { § })`)).toContain('textColor');
  });

  test.each([
    ["values['-NAEM-']", "There is no key '-NAEM-' in values. The nearest is '-NAME-'."],
    ["window['-0UT-'].update('')", "There is no key '-0UT-' in window. The nearest is '-OUT-'."],
    ["values['-AGE-'].trim()", "Property 'trim' does not exist on type 'number'."],
    ["values['-NAME-'] * 2", 'The left-hand side of an arithmetic operation'],
    ["values['-WORDS-'] === 'a'", "'string[]' and 'string' have no overlap"],
    ["window['-NAME-'].print('a')", "Property 'print' does not exist"],
    ["window['-AGE-'].update('5')", 'No overload matches this call.'],
    ["sg.Checkbox('a', { checked: true })", "'checked' does not exist in type"],
  ])('flags %s', (mistake, message) => {
    expect(editorErrors(`${FORM} ${mistake};`)).toEqual([expect.stringContaining(message)]);
  });

  test('sees through every kind of container, however deep', () => {
    const nested = `
      const inner = sg.Column([[sg.pin(sg.Slider({ key: '-DEEP-' }))]], { key: '-COLUMN-' });
      const window = sg.Window('Nested', [
        [sg.TabGroup([[sg.Tab('One', [[sg.Frame('Box', [[inner]])]]), sg.Tab('Two', [[sg.Checkbox('', { key: '-TAB-' })]])]], { key: '-TABS-' })],
        [sg.Grid([[sg.GridCell(sg.Input({ key: '-CELL-' }), { columnSpan: 2 })], [sg.vtop(sg.Slider({ key: '-TOP-' }))]])],
        [sg.Pane([sg.Column([[sg.Listbox([1], { key: '-PART-' })]])]), sg.Push()],
        sg.vbottom([sg.Text('Row'), sg.Input({ key: '-ROW-' })]),
      ]);
      const [, values] = await window.read();
      window['Two'].select();
      window['-COLUMN-'].update({ visible: false });`;
    expect(compilerErrors(nested)).toEqual([]);
    expectTypes(nested, {
      "values['-DEEP-']": 'number',
      "values['-TAB-']": 'boolean',
      "values['-CELL-']": 'string',
      "values['-TOP-']": 'number',
      "values['-PART-']": 'number[]',
      "values['-ROW-']": 'string',
    });
    expect(editorErrors(`${nested} values['-DEPE-'];`)).toHaveLength(1);
  });

  test('keeps its types when functions return it, or rows of it', () => {
    const built = `
      const field = <K extends string>(label: string, key: K) => [sg.Text(label), sg.Input({ key })];
      const NAME = '-NAME-';
      function makeWindow() {
        return sg.Window('Built', [field('Name', NAME), [sg.Slider({ key: '-AGE-' })]]);
      }
      const [, values] = await makeWindow().read();`;
    expect(compilerErrors(built)).toEqual([]);
    expectTypes(built, { 'values[NAME]': 'string', "values['-AGE-']": 'number' });
    expect(compilerErrors(`${built} values['-AEG-'];`)).toHaveLength(1);
  });

  test('keeps the types of written keys beside computed ones', () => {
    const mixed = `
      const names = ['a', 'b'];
      const rows = names.map((name) => [sg.Input({ key: name })]);
      const window = sg.Window('Mixed', [...rows, [sg.Input({ key: '-NAME-' }), sg.Slider({ key: '-AGE-' })]]);
      const [, values] = await window.read();`;
    expectTypes(mixed, { "values['-AGE-']": 'number', 'values[names[0]]': 'any' });
  });
});

describe('TypeScript itself accepts, with no cast,', () => {
  test.each(
    Object.entries({
      'a layout pushed together in loops': `
        const layout = [];
        for (let row = 0; row < 3; row++) {
          const cells = [];
          for (let column = 0; column < 3; column++) cells.push(sg.Input({ key: \`-\${row}-\${column}-\` }));
          layout.push(cells);
        }
        layout.push([sg.Button('Go')]);
        const window = sg.Window('', layout);
        const [, values] = await window.read();
        values['-0-0-'].trim();
        window['-1-1-'].update('x');`,
      'a layout typed sg.Layout': `
        const layout: sg.Layout = [[sg.Text('a')]];
        layout.push([sg.Slider({ key: '-S-' })]);
        const window = sg.Window('', [[sg.Column(layout)]]);
        (await window.read())[1]['-S-'] * 2;
        window['-S-'].update(3);`,
      'rows spread from map': `
        const names = ['a', 'b'];
        const window = sg.Window('', [...names.map((name) => [sg.Checkbox(name, { key: name })]), names.map((name) => sg.Button(name))]);
        const [, values] = await window.read();
        for (const name of names) if (values[name]) window[name].update(false);`,
      'keys made by a template': `
        const window = sg.Window('', [[1, 2].map((n) => sg.Slider({ key: \`Slider\${n}\` }))]);
        const [, values] = await window.read();
        for (const n of [1, 2]) values[\`Slider\${n}\`].toFixed(1) + values['Slider' + n];`,
      'a key chosen from written ones': `
        const keys = ['-A-', '-B-'] as const;
        const window = sg.Window('', [keys.map((key) => sg.Input({ key }))]);
        const [, values] = await window.read();
        for (const key of keys) window[key].update(values[key].trim());`,
      'array keys': `
        const window = sg.Window('', [[0, 1].map((column) => sg.Button('?', { key: [0, column] })), [sg.Input({ key: ['cell', 1] })]]);
        const [event, values] = await window.read();
        const [row, column] = event;
        window.find([row, column]).update('!');
        window.find(event).update({ disabled: true });
        values[String(['cell', 1])].trim() + values['cell,1'];`,
      'automatic and number keys': `
        const window = sg.Window('', [[sg.Input(), sg.Checkbox('a')], [1, 2].map((key) => sg.Slider({ key: key + 10 }))]);
        const [, values] = await window.read();
        for (let key = 0; key < 2; key++) window[key].update(values[key]);
        values[0].trim() + values[11] * 2;`,
      'the event as a key': `${FORM}
        if (event === sg.WIN_CLOSED || event === sg.TIMEOUT_EVENT || event.startsWith('-')) console.log(values[event]);
        window[event].update(values[event]);
        switch (event) { case 'Go': case 7: break; }`,
      'windows, values and elements given to functions': `${FORM}
        function clear(window: sg.Window, key: string) { window[key].update(''); window['-ANY-'].setFocus(); return window.read(); }
        function name(values: sg.Values): string { return values['-NAME-']; }
        function hide(element: sg.AnyElement) { element.setTooltip(''); }
        function show(text: sg.TextElement, list: sg.ListboxElement) { text.update(list.get().length); }
        const open: sg.Window[] = [window];
        let second: sg.Window | null = null;
        second = sg.Window('', [[sg.Text('')]]);
        clear(window, name(values));
        hide(window['-AGE-']);
        show(window['-OUT-'], window['-WORDS-']);`,
      'rows that are there only sometimes': `
        const wide = Math.random() > 0.5;
        const window = sg.Window('', [[], wide ? [sg.Input({ key: '-A-' })] : [sg.Text('')], [wide ? sg.Slider({ key: '-B-' }) : sg.Push()]]);
        const [, values] = await window.read();
        values['-A-'].trim() + values['-B-'].toFixed();`,
      'lists that are refilled, and options held in variables': `${FORM}
        window['-LATER-'].update(['x', 'y']);
        values['-LATER-'][0].toUpperCase();
        window['-TOWN-'].update({ values: ['b'], value: 'b' });
        window['-TABLE-'].update([['a', 1, null]]);
        const look = { size: [10, 1], font: ['Any', 12], justification: 'right', pad: [[1, 2], 3] };
        sg.Input({ ...look, key: '-X-' });
        const range = [0, 10];
        sg.Slider(range, { orientation: 'h' });
        sg.Table([['a', 1]], { rowColors: [[0, 'red'], [1, 'white', 'red']], selectMode: sg.TABLE_SELECT_MODE_BROWSE });`,
    }),
  )('%s', (_, code) => {
    expect(compilerErrors(code)).toEqual([]);
  });
});

test('the editor accepts a written layout that grows, and a loop over its values', () => {
  const growing = `
    const layout = [[sg.Text('Title')]];
    for (const name of ['a', 'b']) layout.push([sg.Checkbox(name, { key: '-BOX-' + name }), sg.Spin([1, 2])]);
    layout.push([sg.Frame('', [[sg.Input({ key: '-LAST-' })]]), sg.OK()]);
    const window = sg.Window('', layout);
    window.extendLayout(window, [[sg.Slider({ key: '-MORE-' })]]);
    const [, values] = await window.read();
    for (const key in values) console.log(values[key], values['-LAST-'], window['-MORE-']);`;
  expect(editorErrors(growing)).toEqual([]);
  expect(editorErrors(`${growing} values['-LSAT-'];`)).toHaveLength(1);
});
