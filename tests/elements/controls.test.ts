// What the conformance cases leave out: our own additions, the edges, and the messages for mistakes.
import { describe, expect, test } from 'vitest';
import { errorOf, printed, run } from '../support/programs';
import { eventLoop } from '../windows/event-loop';

/** Prints the value of the element `x` after each of its events. */
const watching = (element: string, setup = '') => `
  const window = sg.Window('', [[${element}]]);
  ${setup}
  while ((await window.read())[0] !== sg.WIN_CLOSED) console.log(JSON.stringify(window['x'].get()));`;
const keys = (names: string) => names.split(' ').map((press) => ({ press, on: 'x' }));

describe('Slider', () => {
  test('keeps to exact steps from its low end, whichever way round its range is', async () => {
    const program = `for (const [range, step, wanted] of [[[1, 10], 2, 4.2], [[1, 10], 2, 10], [[10, -10], 0.1, -0.31], [[5, 5], 1, 9], [[0, 1], 0.001, 0.0291]])
      console.log(sg.Slider(range, wanted, step).get());
      console.log(sg.Slider([10, 1]).get());`;
    expect(await printed(program)).toEqual(['5', '9', '-0.3', '5', '0.029', '10']);
  });

  test('raises an event only when it moves, by pointer or by key', async () => {
    const program = watching(`sg.Slider([0, 4], { key: 'x', orientation: 'h', enableEvents: true })`);
    const actions = [{ slide: 'x', to: 0.2 }, ...keys('ArrowLeft ArrowRight ArrowUp End ArrowRight')];
    expect(await printed(program, actions)).toEqual(['1', '2', '4']);
  });
});

describe('lists', () => {
  test('a Listbox gives back the very items, and follows the arrow keys and Shift', async () => {
    const list = `sg.Listbox([[1, 2], { a: 1 }, 'c'], [[1, 2]], { key: 'x', selectMode: 'extended', enableEvents: true })`;
    expect(await printed(watching(list), keys('ArrowDown Shift+ArrowDown Home'))).toEqual([
      '[{"a":1}]',
      '[{"a":1},"c"]',
      '[[1,2]]',
    ]);
  });

  test('changing the array afterwards does not change the list', async () => {
    const program = `const items = ['a', 'b']; const list = sg.Listbox(items, ['b']); items.reverse(); console.log(list.get()[0]);`;
    expect(await printed(program)).toEqual(['b']);
  });

  test('a Spin wraps if asked, and steps from a typed number to the nearest item', async () => {
    const spin = `sg.Spin([10, 20, 30], { key: 'x', wrap: true, enableEvents: true })`;
    const actions = [{ spin: 'x', by: -1 }, ...keys('ArrowUp Backspace 5 ArrowUp Backspace 9 ArrowDown')];
    expect(await printed(watching(spin), actions)).toEqual(['30', '10', '20', '20']);
  });

  test('a Combo can report each keystroke, and Enter', async () => {
    const combo = `sg.Combo([7, 70], { key: 'x', enablePerCharEvents: true, bindReturnKey: true })`;
    expect(await printed(watching(combo), keys('7 1 Enter'))).toEqual(['7', '"71"', '"71"']);
  });

  test('a Tree keeps its choice when a node changes, and skips closed branches in a range', async () => {
    const data = `(() => { const data = sg.TreeData();
      for (const [parent, key] of [['', 'a'], ['a', 'inner'], ['', 'b'], ['b', [1, 2]]]) data.insert(parent, key, 'Node ' + key);
      return data; })()`;
    const program = `${watching(`sg.Tree(${data}, { key: 'x', enableEvents: true })`)}
      window['x'].update({ key: 'a', text: 'New' });
      console.log(JSON.stringify(window['x'].get()));`;
    const actions = [...keys('ArrowDown Shift+ArrowDown'), { select: 'x', item: 'Node 1,2' }];
    expect(await printed(program, actions)).toEqual(['["a"]', '["a","b"]', '[[1,2]]', '[[1,2]]']);
  });

  test('a click in a Table names the column of the data, though another is hidden', async () => {
    const table = `sg.Table([['id', 'Ann']], ['Id', 'Name'], { key: 't', visibleColumnMap: [false, true], selectMode: 'none', enableClickEvents: true })`;
    expect(await printed(eventLoop(`[[${table}]]`), [{ select: 't', row: 0 }])).toEqual(['["t","+CLICKED+",[0,1]]']);
  });
});

describe('Multiline and Output', () => {
  test('each takes the stream that it asked for, until its window closes', async () => {
    const { out, err } = await run(`
      const [log, errors] = [sg.Multiline({ rerouteStdout: true, echoStdoutStderr: true }), sg.Multiline({ rerouteStderr: true })];
      const window = sg.Window('', [[log, errors]]);
      console.log('fine');
      console.error('bad');
      window.close();
      console.log(log.get(), '/', errors.get());
      console.error('later');`);
    expect({ out, err }).toEqual({ out: 'fine\nfine / bad\n', err: 'later\n' });
  });

  test('a log drops its oldest whole lines, and a long text that was set is kept whole', async () => {
    const program = `
      const log = sg.Output();
      for (let line = 1; line <= 6000; line++) log.print('line', line, '.'.repeat(80), { textColor: line % 2 ? 'red' : null });
      const lines = log.get().split('\\n');
      console.log(log.get().length <= 200000, lines.length > 1000, /^line \\d+ /.test(lines[0]), lines.at(-1).slice(0, 9));
      log.update('x'.repeat(300000));
      console.log(log.get().length);`;
    expect(await printed(program)).toEqual(['true true true line 6000', '300000']);
  });

  test('print shows an object that names no option, and line breaks from Windows become plain ones', async () => {
    const program = `const box = sg.Multiline('a\\r\\nb'); box.print({ x: 1 }); console.log(JSON.stringify(box.get()));`;
    expect(await printed(program)).toEqual(['"a\\nb{ x: 1 }"']);
  });

  test('with enterSubmits, Enter presses the bound button and Shift+Enter starts a line', async () => {
    const program = watching(`sg.Multiline({ key: 'x', enterSubmits: true, rstrip: false }), sg.Submit()`);
    expect(await printed(program, keys('a Shift+Enter b Enter'))).toEqual(['"a\\nb"']);
  });

  test('a font for part of an editable text is not dropped in silence', async () => {
    const { problems } = await run(`sg.Multiline().print('a', { font: 'Any 20' });`);
    expect(problems).toMatchObject([{ severity: 'warning', hint: expect.stringContaining('writeOnly') }]);
  });
});

describe('buttons and tabs', () => {
  test('CloseButton raises its event and closes the window, and DummyButton only closes it', async () => {
    const program = `for (const button of [sg.CloseButton('Bye'), sg.DummyButton('Bye')]) {
      const window = sg.Window('', [[sg.Input('kept'), button]]);
      const [event, values] = await window.read();
      console.log(event, values[0], window.isClosed());
    }`;
    expect(await printed(program, [{ click: 'Bye' }, { click: 'Bye' }])).toEqual(['Bye kept true', 'null kept true']);
  });

  test('hiding the open tab opens the next, and a tab can be added later', async () => {
    const program = `
      const [a, b, c] = ['A', 'B', 'C'].map((title) => sg.Tab(title, [[]], { disabled: title === 'B' }));
      const group = sg.TabGroup([[a, b, c]]);
      const window = sg.Window('', [[group]]);
      for (const tab of [a, c]) { tab.update({ visible: false }); console.log(group.get()); }
      group.addTab(sg.Tab('D', [[sg.Input('new', { key: 'in' })]], { key: 'd' }));
      console.log(group.get(), window['in'].get(), group.findKeyFromTabName('D'));`;
    expect(await printed(program)).toEqual(['C', 'null', 'd new d']);
  });

  test('Enter presses the bound button of the open tab', async () => {
    const tab = (name: string) => `sg.Tab('${name}', [[sg.Input({ key: '${name}-in' }), sg.Submit('Send ${name}')]])`;
    const program = eventLoop(`[[sg.TabGroup([[${tab('A')}, ${tab('B')}]], { key: 'tabs' })]]`);
    const actions = [{ press: 'Enter' }, { select: 'tabs', item: 'B' }, { press: 'Enter', on: 'B-in' }];
    expect(await printed(program, actions)).toEqual(['"Send A"', '"Send B"']);
  });

  test('radio buttons in two windows do not share a group', async () => {
    const program = `const radios = [1, 2].map(() => sg.Radio('a', 'group', true));
      for (const radio of radios) sg.Window('', [[radio]]);
      console.log(radios.map((radio) => radio.get()));`;
    expect(await printed(program)).toEqual(['[ true, true ]']);
  });
});

test.each([
  ["sg.Radio('Tea', { key: 'a' })", 'A Radio needs the name of its group'],
  ['sg.Slider([0, 1], { resolution: 0 })', 'The resolution of Slider must be'],
  ["sg.Slider([0, 9]).update('5')", "must be a number, but it is '5'"],
  ["sg.Listbox('abc')", 'The values of Listbox must be an array'],
  ["sg.Listbox(['a']).update({ setToIndex: 1 })", 'The Listbox has nothing at index 1.'],
  ['sg.Table([[1]]).update({ selectRows: [-1] })', 'The Table has nothing at index -1.'],
  ['sg.Table([{ age: 3 }])', 'Each row of a Table must be an array'],
  ['sg.Tree([])', 'The data of Tree must be a TreeData'],
  ["sg.TreeData().insert('a', 'b', 'B')", "no node with the key 'a' to put 'b' under"],
  ["sg.Frame([[sg.Text('a')]])", 'The title of Frame must be text'],
  ["sg.Window('', [[sg.Tab('One', [[]])]])", "The Tab 'One' is not in a TabGroup."],
  ["sg.TabGroup([[sg.Text('a')]])", "A TabGroup can hold only Tabs, but it was given Text('a')."],
  ["sg.Window('', [[sg.GridCell(sg.OK())]])", 'A GridCell can only be in a row of a Grid.'],
  ["sg.Grid([[]], { sticky: 'left' })", 'made of the letters n, s, e and w'],
  ['sg.Pane([[sg.Column([])]])', 'not an array of elements'],
  ['sg.pin([sg.OK()])', 'not an element'],
  ['sg.Column([], { sizeSubsampleHeight: 2 })', 'is not available in simplegui'],
  ["sg.Button({ imageData: 'oops' })", 'picture in base64'],
  ["sg.Output().print('a', { textColor: 'red', ends: '' })", 'Output.print has no option named ends.'],
])('%s is refused at its line', async (mistake, message) => {
  expect(await errorOf(`\n${mistake};`)).toMatchObject({
    message: expect.stringContaining(message),
    location: { line: 2 },
  });
});
