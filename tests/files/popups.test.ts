import { describe, expect, test } from 'vitest';
import { errorOf, printed, run } from '../support/programs';

const click = (label: string) => ({ click: label });
const X = { close: true };

describe('a message', () => {
  test('answers with the label of the button, or null for the X and Escape', async () => {
    const names = [
      'popup',
      'popupOk',
      'popupError',
      'popupCancel',
      'popupYesNo',
      'popupOkCancel',
      'popupScrolled',
      'popupNoButtons',
      'popupYesNo',
      'popupYesNo',
    ];
    const program = names.map((name) => `console.log(await sg.${name}('Hi'));`).join('');
    const actions = [
      ...['OK', 'OK', 'Error', 'Cancelled', 'No', 'Cancel', 'OK'].map(click),
      X,
      { press: 'Escape' },
      { press: 'Enter' },
    ];
    expect((await printed(program, actions)).join()).toBe('OK,OK,Error,Cancelled,No,Cancel,OK,null,null,Yes');
  });

  test('takes values as a thing to show, and a misspelt option as a mistake', async () => {
    const program = `console.log(await sg.popup('Got', { '-NAME-': 'x', name: 1 }), await sg.popup('?', { customText: ['A', 'B'] }));`;
    expect(await printed(program, [click('OK'), click('B')])).toEqual(['OK B']);
    expect((await errorOf(`await sg.popup('Hi', { keep_on_top: true });`)).hint).toBe('Did you mean keepOnTop?');
  });

  test('closes by itself, or lets the program go on', async () => {
    const program = `const start = Date.now();
      sg.popupQuickMessage('a'); sg.popupNonBlocking('b');
      console.log(Date.now() - start, await sg.popupAutoClose('c', { autoCloseDuration: 4 }), Date.now() - start);
      console.log(await sg.popupNotify('d'), Date.now() - start);`;
    expect(await printed(program, [{ wait: 10_000 }, click('OK')])).toEqual(['0 __TIMEOUT__ 4000', 'false 7200']);
  });

  test('with a traceback points at the line that threw', async () => {
    const { problems, failed } = await run(
      `try {\nsg.readTextFile('x');\n} catch (error) {\nawait sg.popupErrorWithTraceback('Oops', error); }`,
      [click('Close')],
    );
    expect({ failed, problems }).toMatchObject({
      failed: false,
      problems: [{ severity: 'warning', location: { line: 2 } }],
    });
  });
});

test("a read's values are shown, even when its keys are the names of options", async () => {
  const program = `
    const log = sg.Multiline({ key: 'font' });
    const [, values] = await sg.Window('', [[sg.Input('x', { key: 'title' }), log]]).read({ timeout: 0 });
    log.print(values);
    console.log(log.get().trim());
    console.log(sg.Text(values).get());
    console.log(await sg.popup('You entered', values));`;
  const shown = "{ title: 'x', font: '' }";
  expect(await printed(program, [{ wait: 1 }, { click: 'OK' }])).toEqual([shown, shown, 'OK']);
});

test('popupGetText tells an empty answer from none, and keeps a history except of passwords', async () => {
  const program = `for (const options of [{}, {}, { history: true }, { history: true }, { history: true, passwordChar: '*' }])
    console.log(JSON.stringify(await sg.popupGetText('Name', options)));
    console.log(sg.userSettings());`;
  const type = (text: string) => ({ type: '-INPUT-', text });
  const actions = [click('Ok'), type('a'), click('Cancel'), type('b\n'), type('c\n'), type('secret\n')];
  expect(await printed(program, actions)).toEqual([
    '""',
    'null',
    '"b"',
    '"bc"',
    '"secret"',
    "{ '-history Name-': [ 'bc', 'b' ] }",
  ]);
});

test('a progress meter says false only when cancelled, and closes when full', async () => {
  const program = `for (const round of [1, 2]) {
    let done = 0;
    while (done < 5 && sg.oneLineProgressMeter('Work', ++done, 5)) await sg.sleep(100);
    console.log(done);
  }`;
  expect(await printed(program, [{ wait: 150 }, click('Cancel'), { wait: 1000 }])).toEqual(['3', '5']);
  expect((await run(program, [{ wait: 2000 }, click('Cancel')])).actionsError).toBeDefined();
});

test('cprint goes to its Multiline, and without one to the output with a warning', async () => {
  const { out, problems } = await run(`sg.cprint('early');
    const window = sg.Window('', [[sg.Multiline({ key: 'a', rerouteCprint: true }), sg.Multiline({ key: 'b' })]]);
    sg.cprint(1, 2, { c: 'white on red', end: '!' });
    sg.cprint('once', { key: 'b' });
    sg.cprintSetOutputDestination(window, 'b');
    sg.cprint('twice');
    console.log(JSON.stringify([window.a.get(), window.b.get()]));`);
  expect(out).toBe('early\n["1 2!","once\\ntwice"]\n');
  expect(problems).toMatchObject([{ severity: 'warning', location: { line: 1 } }]);
});

test("the library's windows are not among readAllWindows's", async () => {
  const program = `const window = sg.Window('', [[sg.Input({ key: 'f' }), sg.FileSaveAs(), sg.Button('Go')]]);
    sg.Print('hello');
    console.log((await sg.readAllWindows()).slice(1, 2), window.f.get());`;
  const actions = [click('Quit'), click('Save As...'), { type: '-NAME-', text: 'n\n' }, click('Go')];
  expect(await printed(program, actions)).toEqual(["[ 'Go' ] /n"]);
});
