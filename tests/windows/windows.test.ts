import { describe, expect, test } from 'vitest';
import { feedback } from '../support/checkers';
import { errorOf, printed, run } from '../support/programs';
import { eventLoop } from './event-loop';

describe('readAllWindows', () => {
  const two = `
    const a = sg.Window('A', [[sg.Button('One')]]), b = sg.Window('B', [[sg.Input('x'), sg.Button('Two')]]);`;
  const loop = `
    while (true) {
      const [window, event, values] = await sg.readAllWindows({ timeout: 1000 });
      console.log(window === a ? 'a' : window === b ? 'b' : window, event, values);
      if (window === null && event === sg.WIN_CLOSED) break;
    }`;

  test('gives events in the order they happened, each close once, and nulls at the end', async () => {
    const actions = [{ click: 'Two' }, { click: 'One' }, { close: true }, { wait: 1500 }];
    expect(await printed(`${two} await sg.sleep(500); ${loop}`, actions)).toEqual([
      "b Two { '0': 'x' }",
      'a One {}',
      "b null { '0': 'x' }",
      'null __TIMEOUT__ null',
      'a null {}',
      'null null null',
    ]);
  });

  test('leaves a window its own read', async () => {
    const program = `${two} setTimeout(async () => console.log('own', (await b.read())[0]), 10); ${loop}`;
    expect((await printed(program, [{ wait: 20 }, { click: 'Two' }]))[0]).toBe('own Two');
  });

  test('stops a loop that outlives its windows', async () => {
    const { message } = await errorOf(`${two} while (true) await sg.readAllWindows();`);
    expect(message).toBe('Every window is closed, but the program keeps calling readAllWindows.');
  });
});

describe('events of the program’s own', () => {
  test('timers repeat, stop, and end with their window', async () => {
    const program = eventLoop(`[[sg.Button('Stop')]]`, {
      setup: `const id = window.timerStart(100); window.timerStart(250, { key: 'once', repeating: false }); window.timerStart(9999, 'left');`,
      answer: `if (event === 'Stop') { window.timerStop(id); console.log(window.timerGetActiveTimers()); }
        if (event === 'once') console.log(values);`,
    });
    const tick = '"__TIMER EVENT__"';
    expect(await printed(program, [{ wait: 320 }, { click: 'Stop' }, { wait: 500 }])).toEqual([
      ...[tick, tick, '"once"', '{ once: 2 }', tick],
      ...['"Stop"', '[ 3 ]'],
    ]);
  });

  test('a timer that nobody reads for a long while does not end the program', async () => {
    const program = `const window = sg.Window('', []); window.timerStart(1); await sg.sleep(12_000); window.close(); console.log('fine');`;
    expect(await printed(program, [{ wait: 12_000 }])).toEqual(['fine']);
  });

  test('a long operation reports progress and its result while the window answers', async () => {
    const program = eventLoop(`[[sg.Button('Poke')]]`, {
      setup: `window.performLongOperation(async () => {
        await sg.sleep(100); window.writeEventValue('half', 50); await sg.sleep(100); return 42; }, 'done');`,
      answer: 'console.log(values);',
    });
    const lines = await printed(program, [{ wait: 150 }, { click: 'Poke' }, { wait: 100 }]);
    expect(lines).toEqual(['"half"', '{ half: 50 }', '"Poke"', '{}', '"done"', '{ done: 42 }']);
  });

  test('an error in a long operation points at its line', async () => {
    const setup = `window.performLongOperation(async () => {\nthrow new Error('broke'); });`;
    expect(await errorOf(eventLoop('[]', { setup }))).toMatchObject({ message: 'Error: broke', location: { line: 4 } });
  });
});

describe('keys, focus and the mouse', () => {
  test('the most specific binding wins, on the element and then on the window', async () => {
    const program = eventLoop(`[[sg.Input({ key: 'a' }), sg.Input({ key: [1, 2] })]]`, {
      setup: `window['a'].bind('<Return>', '+enter'); window['a'].bind('<FocusOut>', '+left');
        window.find([1, 2]).bind('<KeyRelease>', 'up');
        window.bind('<Key>', 'any'); window.bind('<Control-s>', 'Save'); window.bind('<Escape>', 'x'); window.unbind('<Escape>');`,
      answer: `if (event === 'any') console.log(window.userBindEvent.keysym, window.findElementWithFocus().key);`,
    });
    const actions = [{ press: 'Enter' }, { press: 'Ctrl+s' }, { press: 'Escape', on: [1, 2] }];
    expect(await printed(program, actions)).toEqual([
      ...['"a+enter"', '"any"', 'Return a', '"Save"'],
      ...['"a+left"', '"any"', 'Escape [ 1, 2 ]', '[[1,2],"up"]'],
    ]);
  });

  test('a checker’s mouse reaches bindings', async () => {
    const program = eventLoop(`[[sg.Text('Target', { key: 't' })]]`, {
      setup: `for (const [sequence, name] of [['<Button-3>', 'R'], ['<Double-Button-1>', 'D'], ['<Enter>', 'I'], ['<Leave>', 'O']])
        window['t'].bind(sequence, name);
        window.bind('<ButtonRelease-1>', 'up');`,
    });
    const body = `const text = window.text(); await text.hover(); await text.rightClick(); await text.doubleClick();
      await text.hover(false); app.expectPrinted('"tI"', '"tR"', '"up"', '"up"', '"tD"', '"tO"');`;
    expect(await feedback(program, body)).toBeUndefined();
  });

  test('returnKeyboardEvents gives DOM names, after the edit', async () => {
    const program = eventLoop(`[[sg.Input()]]`, {
      options: '{ returnKeyboardEvents: true }',
      answer: 'console.log(values[0]);',
    });
    expect(await printed(program, [{ press: 'a' }, { press: 'ArrowLeft' }])).toEqual(['"a"', 'a', '"ArrowLeft"', 'a']);
  });
});

describe('a window', () => {
  test('grows by extendLayout, and numbers the new inputs on', async () => {
    const program = eventLoop(`[[sg.Column([[sg.Input('a')]], { key: 'col' })], [sg.Button('More')]]`, {
      answer: `console.log(values); window.extendLayout(window['col'], [[sg.Input('b')]]).extendLayout(window, [[sg.Button('Last')]]);`,
    });
    expect(await printed(program, [{ click: 'More' }, { type: 1, text: '!' }, { click: 'Last' }])).toEqual([
      ...['"More"', "{ '0': 'a' }"],
      ...['"Last"', "{ '0': 'a', '1': 'b!' }"],
    ]);
  });

  test('reaches an element whose key is also a method', async () => {
    const program = `const window = sg.Window('', [[sg.Input({ key: 'fill' }), sg.Input({ key: 'size' })]]);
      window.fill({ fill: 'red', size: 3 }); window['fill'].update(window['fill'].get() + '!');
      console.log(window['fill'].get(), window['size'].get());`;
    expect(await printed(program)).toEqual(['red! 3']);
  });

  test('warns of a key that fill does not know', async () => {
    const { problems } = await run(`sg.Window('', [[sg.Input({ key: '-NAME-' })]]).fill({ '-NAM-': 'x' });`);
    expect(problems).toMatchObject([{ severity: 'warning', hint: "Did you mean '-NAME-', the key of the Input?" }]);
  });

  test('closes by itself, or refuses to close', async () => {
    const program = `const start = Date.now();
      const window = sg.Window('', [], { autoClose: true, autoCloseDuration: 2, disableClose: true, printEventValues: true });
      await window.read(); console.log(Date.now() - start);`;
    expect(await printed(program, [{ close: true }, { wait: 5000 }])).toEqual(['null {}', '2000']);
  });

  test('tells where the user has put it, and opens there the next time', async () => {
    const program = eventLoop(`[[sg.Text('Hi')]]`, {
      options:
        '{ autoSaveLocation: true, enableWindowConfigEvents: true, resizable: true, location: [5, 6], size: [50, 60] }',
      setup: 'console.log(window.currentLocation());',
      answer: 'console.log(window.currentLocation(), window.size);',
    });
    const body = `await window.moveTo(30, 40); await window.resize(200, 100); await window.close();
      const event = '"__WINDOW CONFIG__"';
      app.expectPrinted('[ 5, 6 ]', event, '[ 30, 40 ] [ 50, 60 ]', event, '[ 30, 40 ] [ 200, 100 ]');
      (await run({ disk: app.disk })).expectPrinted('[ 30, 40 ]');`;
    expect(await feedback(program, body)).toBeUndefined();
  });

  test('takes its own options over setOptions, and an element’s over both', async () => {
    const program = `sg.setOptions({ elementPadding: 1, autoSizeButtons: false, buttonElementSize: [7, 2], keepOnTop: true });
      ${eventLoop(`[[sg.Button('A'), sg.Button('B', { pad: 9, size: 3 })]]`, { options: '{ elementPadding: [2, 4] }' })}`;
    const body = `expectEqual('the looks', window.all().map(({ looks }) => [looks.pad, looks.size]),
        [[[4, 2, 4, 2], [7, 2]], [[9, 9, 9, 9], [3, 1]]]);
      expectEqual('keepOnTop', window.looks.keepOnTop, true);`;
    expect(await feedback(program, body)).toBeUndefined();
  });

  test.each([
    ['window.minimize()', `await window.click('A')`, 'it is minimized'],
    ['window.disappear()', `await window.click('A')`, 'it is invisible'],
    ['', 'await window.resize(300, 300)', 'it is not resizable'],
  ])('after %s, a checker cannot %s', async (setup, body, message) => {
    expect(await feedback(eventLoop(`[[sg.Button('A')]]`, { setup }), body)).toContain(message);
  });

  test.each([
    [
      `window.bind('<return>', 'x')`,
      "The event to bind must be a key or mouse event that can be bound, but it is '<return>'.",
    ],
    [`window.setAlpha(50)`, 'The alpha must be from 0 to 1, but it is 50.'],
    [`window.setCursor('hnad2')`, "The cursor must be the name of a mouse pointer, but it is 'hnad2'."],
    [`window.performLongOperation(sg.sleep(1))`, expect.stringContaining('must be a function')],
    [
      `window.extendLayout(sg.Column([]), [])`,
      expect.stringContaining('this window, or a Column, Frame, Tab or Grid in it'),
    ],
    [`sg.Window('', [], { transparentColor: 'pink' })`, expect.stringContaining('the colour of its background')],
    [`sg.setOptions({ suppressRaiseKeyErrors: true })`, 'The suppressRaiseKeyErrors of setOptions can only be false.'],
  ])('refuses %s', async (code, message) => {
    expect(await errorOf(`const window = sg.Window('', []); ${code}`)).toMatchObject({ message });
  });
});
