import { describe, expect, test } from 'vitest';
import { RUNAWAYS } from '@/sandbox-runtime/protocol/runaways';
import { errorOf, grader, printed, run } from '../support/programs';

const GREETER = `
const window = sg.Window('Greeter', [[sg.Input({ key: '-NAME-' })], [sg.Button('Greet')]]);
while (true) {
  const [event, values] = await window.read();
  console.log(event, values['-NAME-']);
  if (event === sg.WIN_CLOSED) break;
}`;

describe('the event loop', () => {
  test('reads events in order, and keeps the last values after the X', async () => {
    const actions = [{ type: '-NAME-', text: 'Zoë' }, { click: 'Greet' }, { close: true }];
    expect(await printed(GREETER, actions)).toEqual(['Greet Zoë', 'null Zoë']);
  });

  test('keys and the X go past a quick message, and a disabled window ignores the user', async () => {
    const program = `
      const window = sg.Window('', [[sg.Button('Go')]], { returnKeyboardEvents: true, enableCloseAttemptedEvent: true });
      sg.popupQuickMessage('Hello');
      console.log((await window.read())[0], (await window.read())[0]);
      window.disable();
      console.log((await window.read({ timeout: 100 }))[0]);
      window.close();`;
    const actions = [{ press: 'a' }, { close: true }, { click: 'Go' }, { press: 'b' }, { close: true }, { wait: 100 }];
    expect(await printed(program, actions)).toEqual(['a -WINDOW CLOSE ATTEMPTED-', '__TIMEOUT__']);
  });

  test('Tab moves the keyboard on, past what is disabled, and once through a group of radio buttons', async () => {
    const program = `
      const window = sg.Window('', [[sg.Input({ key: 'a' }), sg.Input({ key: 'off', disabled: true }), sg.Text('')],
        [sg.Radio('', 1, { key: 'r1' }), sg.Radio('', 1, true, { key: 'r2' }), sg.Radio('', 1, { key: 'r3' }), sg.Button('Go')]]);
      window.bind('<FocusIn>', 'moved');
      while ((await window.read())[0]) console.log(window.findElementWithFocus().key);`;
    const actions = ['Tab', 'Tab', 'Tab', 'Shift+Tab'].map((press) => ({ press }));
    expect(await printed(program, actions)).toEqual(['r2', 'Go', 'a', 'Go']);
  });

  test('times out on the virtual clock', async () => {
    const program = `
      const window = sg.Window('Timer', [[sg.Button('Stop')]]);
      const start = Date.now();
      while (true) {
        const [event] = await window.read({ timeout: 400 });
        console.log(event, Date.now() - start);
        if (event !== sg.TIMEOUT_EVENT) break;
      }
      window.close();`;
    const lines = await printed(program, [{ wait: 1000 }, { click: 'Stop' }]);
    expect(lines).toEqual(['__TIMEOUT__ 400', '__TIMEOUT__ 800', 'Stop 1000']);
  });

  test('a loop that polls with no timeout still hears the user', async () => {
    const program = `
      const window = sg.Window('Poll', [[sg.Button('Stop')]]);
      while ((await window.read({ timeout: 0 }))[0] !== 'Stop');
      console.log('stopped');`;
    expect(await printed(program, [{ wait: 20 }, { click: 'Stop' }])).toEqual(['stopped']);
  });

  test('a click made while the program sleeps is read before the X', async () => {
    const program = `
      const window = sg.Window('Slow', [[sg.Button('Go')]]);
      await sg.sleep(500);
      console.log((await window.read())[0], (await window.read())[0]);`;
    expect(await printed(program, [{ click: 'Go' }, { close: true }])).toEqual(['Go null']);
  });

  test('waits for a window that opens late, and for a main function that is not awaited', async () => {
    const program = `
      async function main() {
        await sg.sleep(3000);
        console.log((await sg.Window('Late', [[sg.Button('OK')]]).read({ close: true }))[0]);
      }
      main();`;
    expect(await printed(program, [{ click: 'OK' }])).toEqual(['OK']);
  });

  test('keys that only look alike stay apart', async () => {
    const program = `
      const window = sg.Window('Keypad', [[sg.Button('0'), sg.Input('a'), sg.Button('x', { key: [0] })]]);
      console.log(await window.read(), await window.read(), window[0].get(), window.find('0').getText());`;
    const lines = await printed(program, [{ click: '0' }, { click: [0] }]);
    expect(lines).toEqual(["[ '0', { '0': 'a' } ] [ [ 0 ], { '0': 'a' } ] a 0"]);
  });

  test('a key may have the name of something inside Window', async () => {
    const program = `
      const window = sg.Window('Keys', [[sg.Input('a', { key: 'title' }), sg.Input('b', { key: 'close' }), sg.Input('c', { key: '__proto__' })]]);
      const [, values] = await window.read({ timeout: 1, close: true });
      console.log(window['title'].get(), window.find('close').get(), Object.keys(values).length);`;
    expect(await printed(program)).toEqual(['a b 3']);
  });
});

describe('errors name the line', () => {
  test.each([
    ['a syntax error', 'const a = 1;\nconst b = ;', 2, /Unexpected ";"/],
    ['an unknown import', "\nimport fs from 'node:fs';\nfs.rm();", 2, /no module named 'node:fs'/],
    ['an exception', 'function f() {\n  throw new Error("boom");\n}\nf();', 2, /boom/],
    ['an exception after await', 'await sg.sleep(5);\n\nnull.x;', 3, /null/],
    [
      'one in a call that is not awaited',
      'async function f() {\n  await 0;\n  throw Error("lost");\n}\nf();',
      3,
      /lost/,
    ],
    [
      'one passed along by then',
      'Promise.resolve().then(async () => {\n  throw Error("lost");\n}).then(() => 1);',
      2,
      /lost/,
    ],
    ['one in a timer', 'setTimeout(() => {\n  throw Error("late");\n}, 50);', 2, /late/],
    ['an unknown option', "\nsg.Text('a', { text_color: 'red' });", 2, /no option named text_color/],
    ['an unknown name', '\n\nsg.Buton();', 3, /nothing named Buton/],
  ])('%s', async (_, program, line, message) => {
    expect(await errorOf(program)).toMatchObject({
      message: expect.stringMatching(message),
      location: { file: 'main.ts', line },
    });
  });

  test('a rejection that is handled is no error', async () => {
    const program = `
      const fails = async () => { throw Error('no'); };
      try { await fails(); } catch { console.log('caught'); }
      await fails().catch(() => console.log('caught too'));
      console.log((await Promise.allSettled([fails()]))[0].status);`;
    expect(await printed(program)).toEqual(['caught', 'caught too', 'rejected']);
  });

  test('in another file of the program', async () => {
    const files = {
      'main.ts': "import { f } from './lib/my shapes';\nf();",
      'lib/my shapes.ts': '\ufeffexport function f() {\r\n\r\n  throw Error("x");\r\n}',
    };
    const { problems } = await grader.run({ source: { entry: 'main.ts', files } });
    expect(problems).toMatchObject([
      { location: { file: 'lib/my shapes.ts', line: 3 }, callers: [{ file: 'main.ts', line: 2 }] },
    ]);
  });

  test('a missing export is named, with the one that was probably meant', async () => {
    const { problems } = await run('export async function multibutton() {}', [], {
      call: { name: 'multiButton', args: [] },
    });
    expect(problems).toMatchObject([
      { message: expect.stringContaining('multiButton'), hint: expect.stringContaining('It exports multibutton') },
    ]);
  });
});

describe('a runaway is stopped, and the next program runs', () => {
  test.each([
    ['an endless loop', 'while (true) {}', RUNAWAYS.busy.message],
    ['a promise chain', 'while (true) await Promise.resolve();', RUNAWAYS.busy.message],
    ['recursion', 'const f = (n) => f(n + 1) + 1;\nf(0);', RUNAWAYS.recursion.message],
    ['allocation', 'const all = [];\nwhile (true) all.push(new Array(100000).fill(1));', RUNAWAYS.memory.message],
    [
      'growing text',
      'let s = "x";\nconst all = [];\nwhile (true) all.push((s += s).toUpperCase());',
      RUNAWAYS.memory.message,
    ],
    ['a timer never cleared', 'setInterval(() => {}, 60000);', RUNAWAYS.timers.message],
    ['timers without end', 'while (true) setTimeout(() => {}, 5);', 'timers waiting'],
    ['output', 'while (true) try { console.log("x".repeat(80)); } catch {}', 'printed far too much'],
    ['windows', "while (true) sg.Window('w', [[]]);", 'windows open'],
    ['reading a closed window', "const w = sg.Window('w', [[]]);\nwhile (true) await w.read();", 'keeps reading'],
    ['a line of endless mistakes', 'let a;'.repeat(50_000), 'very long lines'],
    ['a promise that never settles', 'await new Promise(() => {});', 'nothing can settle'],
  ])('%s', async (_, program, message) => {
    expect((await errorOf(program)).message).toContain(message);
    expect(await printed('console.log(1 + 1);')).toEqual(['2']);
  });

  test('what was printed before a hang is kept, and the loop is pointed at', async () => {
    const { out, problems } = await run('console.log("before");\nlet n = 0;\nwhile (true) n = Math.abs(n);');
    expect(out).toBe('before\n');
    expect(problems[0]!.location).toMatchObject({ line: 3 });
  });

  test('a long line of data is no runaway', async () => {
    expect(
      await printed(`console.log('${'QUJD'.repeat(100_000)}=='.length,\n[${[...Array(1500).keys()]}].length);`),
    ).toEqual(['400002 1500']);
  });

  test('recursion as deep as a browser allows is no runaway', async () => {
    expect(await printed('const f = (n) => (n ? f(n - 1) + 1 : 0);\nconsole.log(f(9000));')).toEqual(['9000']);
  });
});

describe('the sandbox', () => {
  test('is fresh for each program', async () => {
    await printed('globalThis.left = 1; Array.prototype.over = 2; Math.floor = null;');
    expect(await printed('console.log(typeof left, [].over, Math.floor(1.5));')).toEqual(['undefined undefined 1']);
  });

  test.each(['/etc/hostname', '../package.json', './package.json', 'zod', 'data:text/javascript,1'])(
    'cannot import %s',
    async (path) => {
      expect((await errorOf(`import x from '${path}';\nconsole.log(x);`)).message).toMatch(
        /no module named|has no file/,
      );
    },
  );

  test('repeats its random numbers for a seed, and only for that seed', async () => {
    const draw = (seed: number) => printed('console.log(Math.random(), Math.random());', [], { seed });
    expect(await draw(7)).toEqual(await draw(7));
    expect(await draw(7)).not.toEqual(await draw(8));
  });
});
