import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '@/sandbox-runtime/protocol/limits';
import { errorOf, printed, run } from '../support/programs';
import { diskOf, SAVED_AS, textsOf } from './disks';

describe('the functions', () => {
  test("keep plain JSON under the program's name, and store the default of a missing entry", async () => {
    const { out, disk } = await run(
      `console.log(sg.userSettingsFileExists(), sg.userSettingsGetEntry('-none-'), sg.userSettingsGetEntry('-a-', 5));
       sg.userSettingsSetEntry('-b-', [true, null]);
       sg.userSettingsSetEntry('-c-', 1);
       sg.userSettingsDeleteEntry('-c-');
       console.log(sg.userSettingsFileExists(), sg.userSettingsGetEntry('-a-', 6), sg.userSettings());`,
      [],
      { name: 'diary' },
    );
    expect(out).toBe("false null 5\ntrue 5 { '-a-': 5, '-b-': [ true, null ] }\n");
    expect(textsOf(disk)).toEqual({ '/diary.json': '{\n  "-a-": 5,\n  "-b-": [\n    true,\n    null\n  ]\n}\n' });
  });

  test('take a filename and a path apart or together', async () => {
    const calls = ['', "{ path: 'a' }", "'x.json'", "'b/y.json'", "'z.json', 'c'", "{ filename: 'w.json', path: '.' }"];
    expect(await printed(calls.map((args) => `console.log(sg.userSettingsFilename(${args}));`).join(''))).toEqual([
      '/main.json',
      '/a/main.json',
      '/a/x.json',
      '/b/y.json',
      '/c/z.json',
      '/w.json',
    ]);
  });

  test('save to, load from and delete other files', async () => {
    const lines = await printed(`
      sg.userSettingsWriteNewDictionary({ a: 1 });
      sg.userSettings().b = 2;
      console.log(sg.userSettingsSave('copy.json'));
      sg.userSettingsWriteNewDictionary({ c: 3 });
      console.log(sg.userSettingsLoad('main.json'), sg.userSettingsLoad('copy.json'));
      sg.userSettingsDeleteFilename();
      console.log(sg.userSettings(), sg.listFolder());`);
    expect(lines).toEqual(['/copy.json', '{ a: 1 } { c: 3 }', "{} [ 'main.json' ]"]);
  });

  test('give back any JSON under any key, in a later run', async () => {
    const key = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('__proto__', 'constructor', 'get', 'then'));
    const cases = fc.sample(fc.tuple(key, fc.jsonValue({ stringUnit: 'binary' })), { seed: 7, numRuns: 150 });
    const entries = JSON.stringify([...new Map(cases)]);
    const prelude = `const entries = JSON.parse(${JSON.stringify(entries)});`;
    const { disk } = await run(`${prelude} for (const [key, value] of entries) sg.userSettingsSetEntry(key, value);`);
    const reading = `${prelude} console.log(JSON.stringify(entries.map(([key]) => [key, sg.UserSettings().get(key, 'lost')])));`;
    expect(JSON.parse((await run(reading, [], { disk })).out)).toEqual(JSON.parse(entries));
  });
});

describe('UserSettings', () => {
  test('has brackets, a default value and a print-out, and shares its file', async () => {
    const lines = await printed(`
      const settings = sg.UserSettings();
      settings['-a-'] = 1;
      sg.userSettingsSetEntry('-b-', 2);
      settings.set('save', 3);
      delete settings['-a-'];
      console.log(settings, sg.userSettings(), '-b-' in settings, Object.keys(settings), settings['-a-']);
      settings.setDefaultValue('?');
      console.log(settings['-a-'], settings.get('-a-', 0), settings.get('save'), JSON.stringify(settings), \`\${settings}\`);`);
    expect(lines).toEqual([
      "{ '-b-': 2, save: 3 } { '-b-': 2, save: 3 } true [ '-b-', 'save' ] null",
      `? 0 3 {"-b-":2,"save":3} { '-b-': 2, save: 3 }`,
    ]);
  });

  test('without autosave, writes only when told to', async () => {
    const lines = await printed(`
      const settings = sg.UserSettings('a.json', { autosave: false });
      settings.x = 1;
      console.log(settings.exists(), settings.save());
      settings.x = 2;
      console.log(settings.x, settings.load());`);
    expect(lines).toEqual(['false /a.json', '2 { x: 1 }']);
  });
});

describe('INI files', () => {
  const INI =
    '; top\n[Window]\n# why\nwidth: 40\nfull=False\nowner = None\n\n# about old\n[Old]\nx = 1\n\n# last\n[Empty]\n';
  const disk = diskOf({ '/a.ini': INI });

  test('are read by section, with or without converting words', async () => {
    const program = `
      const ini = sg.UserSettings('a.ini', { useConfigFile: true });
      console.log(JSON.stringify(ini), ini.Window.width, ini['Window'].get('height', 9), ini['Nowhere']['x']);
      console.log(sg.UserSettings('a.ini', { useConfigFile: true, convertBoolsAndNone: false }).Window);`;
    expect(await printed(program, [], { disk })).toEqual([
      '{"Window":{"width":"40","full":false,"owner":null},"Old":{"x":"1"},"Empty":{}} 40 9 null',
      "{ width: '40', full: 'False', owner: 'None' }",
    ]);
  });

  test('keep their comments, order and spelling when changed', async () => {
    const program = `
      const ini = sg.UserSettings('a.ini', { useConfigFile: true });
      ini['Window']['width'] = 55;
      ini['Window'].set('full', true);
      ini['Window']['motto'] = 'two\\nlines';
      delete ini['Window']['owner'];
      ini.deleteSection('Old');
      ini['New']['k'] = null;
      ini['New'].deleteEntry('k');
      ini['Bare'] = {};`;
    expect(textsOf((await run(program, [], { disk })).disk)['/a.ini']).toBe(
      '; top\n[Window]\n# why\nwidth: 55\nfull=True\nmotto = two\n    lines\n\n# about old\n# last\n[Empty]\n\n[New]\n\n[Bare]\n',
    );
  });

  test('need a section for each setting', async () => {
    expect((await errorOf(`sg.UserSettings('a.ini')['volume'] = 3;`)).hint).toContain("settings['Section']['volume']");
  });
});

test("Python's keywords for a default and for deleting are honoured", async () => {
  const { out, problems } = await run(`
    const json = sg.UserSettings();
    const ini = sg.UserSettings('a.ini');
    ini['S'] = { a: 1, b: 2 };
    ini.deleteEntry({ section: 'S', key: 'a' });
    console.log(sg.userSettingsGetEntry('-a-', { default: 5 }), json['-a-'], json.get('x', { default: 6 }));
    console.log(ini['S'].get('a', { default: 7 }), json.get('x', { default: 1, other: 2 }));
    sg.userSettingsDeleteEntry('x', true);
    json.deleteEntry('x', { silentOnError: true });
    sg.userSettingsDeleteEntry('x');`);
  expect(out).toBe('5 5 6\n7 { default: 1, other: 2 }\n');
  expect(problems).toMatchObject([{ severity: 'warning', location: { line: 10 } }]);
});

describe('trouble with a file', () => {
  test.each(Object.entries(SAVED_AS))('is not caused by %s', async (_, save) => {
    const disk = diskOf({ '/main.json': save('{\n"a": "é €"\n}\n'), '/a.ini': save('[s]\na = é €\n') });
    const program = `console.log(sg.userSettingsGetEntry('a'), sg.UserSettings('a.ini').s.a);`;
    expect(await printed(program, [], { disk })).toEqual(['é € é €']);
  });

  test.each([
    [`sg.userSettingsDeleteFilename('gone.json')`, 'Cannot delete /gone.json: there is no such file.'],
    [`sg.userSettingsDeleteEntry('-x-')`, "There is no setting '-x-' to delete"],
    [`sg.userSettingsSave('file/a.json')`, '/file is a file, not a folder'],
    [`sg.userSettingsSetEntry('-x-', { age: NaN })`, 'a settings file cannot hold NaN'],
    [`sg.userSettingsLoad('file')`, 'The settings file /file is damaged: it is not valid JSON.'],
  ])("in %s is a warning at the caller's line, unless silenced", async (call, message) => {
    const disk = diskOf({ '/file': 'text' });
    const { out, problems } = await run(`\n\n${call};\nconsole.log('on');`, [], { disk });
    expect(out).toBe('on\n');
    expect(problems).toMatchObject([
      { severity: 'warning', message: expect.stringContaining(message), location: { line: 3 } },
    ]);
    await printed(`sg.userSettingsSilentOnError(true); ${call};`, [], { disk });
  });

  test('is reported, with a copy kept, when the file is in a code page that cannot be told', async () => {
    const disk = diskOf({ '/a.ini': Buffer.from('[s]\nname = \xc8\xe2\xe0\xed\n', 'latin1') });
    const after = await run(`sg.readTextFile('a.ini');\nsg.UserSettings('a.ini').s.k = 1;`, [], { disk });
    const warning = { severity: 'warning', message: expect.stringContaining('is not UTF-8 text') };
    expect(after.problems).toMatchObject([warning, warning]);
    expect(after.disk['/a.ini.damaged']).toBe(disk['/a.ini']);
  });

  test('leaves a copy of each damaged file, byte for byte', async () => {
    const disk = diskOf({
      '/main.json': '{"a": 1,\r\n',
      '/main.json.damaged': 'older',
      '/b.json': '[1]',
      '/c.ini': '[s]\noops\nk = 1\n',
    });
    const after = await run(
      `sg.userSettingsSetEntry('x', 1); sg.userSettingsSetEntry('y', 2); sg.userSettingsSave('b.json');
       const ini = sg.UserSettings('c.ini'); ini.s.k = Number(ini.s.k) + 1; ini.s.j = 0;`,
      [],
      { disk },
    );
    const saved = '{\n  "x": 1,\n  "y": 2\n}\n';
    expect(textsOf(after.disk)).toEqual({
      '/main.json': saved,
      '/main.json.damaged': 'older',
      '/main.json-2.damaged': '{"a": 1,\r\n',
      '/b.json': saved,
      '/b.json.damaged': '[1]',
      '/c.ini': '[s]\noops\nk = 2\nj = 0\n',
      '/c.ini.damaged': '[s]\noops\nk = 1\n',
    });
    expect(after.problems.at(-1)?.message).toContain('/c.ini is damaged: line 2 ');
  });

  test('leaves a damaged file alone when there is no room for the copy, and the setting in memory', async () => {
    const disk = diskOf({ '/main.json': '{ broken', '/big': 'x'.repeat(LIMITS.diskSize - 10) });
    const after = await run(`sg.userSettingsSetEntry('a', 1); console.log(sg.userSettingsGetEntry('a'));`, [], {
      disk,
    });
    expect(after.out).toBe('1\n');
    expect(textsOf(after.disk)['/main.json']).toBe('{ broken');
    expect(after.problems.at(-1)?.message).toContain('Cannot keep a copy of the damaged settings');
  });
});

describe('the setting option', () => {
  const WINDOW = `const window = sg.Window('', [[
    sg.Input({ key: 'i', setting: 'first' }), sg.Input({ key: 'plain' }), sg.Checkbox('', { key: 'c', setting: false }),
    sg.Slider([0, 9], { key: 's', setting: 3 }), sg.Listbox([1, 2], { key: 'l', setting: [] }), sg.Multiline({ key: 'm', setting: '' }),
    sg.Radio('', 1, { key: 'r1', setting: true }), sg.Radio('', 1, { key: 'r2', setting: false }),
    sg.Combo(['a', 'b'], { key: 'o', setting: 'a' }), sg.Spin([1, 2], { key: 'p', setting: 1 }),
  ]]);`;
  const SHOW = `${WINDOW} console.log(JSON.stringify((await window.read())[1]));`;
  const START = { i: 'first', plain: '', c: false, s: 3, l: [], m: '', r1: true, r2: false, o: 'a', p: 1 };

  test('brings every kind of input back in the next run', async () => {
    const changed = { i: '', c: true, s: 0, l: [2], m: 'a\nb', r1: false, r2: true, o: 'b', p: 2 };
    const first = await run(
      `${WINDOW} window.fill(${JSON.stringify({ ...changed, plain: 'x' })}); window.settingsSave((await window.read())[1]);`,
    );
    expect(JSON.parse(textsOf(first.disk)['/main.json']!)).toEqual(changed);
    expect(JSON.parse((await run(SHOW, [], { disk: first.disk })).out)).toEqual({ ...changed, plain: '' });
  });

  test.each(['setting: true', 'setting: false, default: true'])(
    'keeps a chosen Radio before one with %s',
    async (last) => {
      const program = `const window = sg.Window('', [[sg.Radio('', 1, { key: 'a', setting: false })],
      [sg.Column([[sg.Radio('', 1, { key: 'b', ${last} })]])]]);
      console.log(window['a'].get(), window['b'].get());
      window['b'].update(true);
      window.settingsRestore();
      console.log(window['a'].get(), window['b'].get());
      window.close();`;
      const disk = diskOf({ '/main.json': '{"a": true, "b": false}' });
      expect(await printed(program, [], { disk })).toEqual(['true false', 'true false']);
    },
  );

  test('falls back on its own value when the saved one does not suit', async () => {
    const { out, problems } = await run(SHOW, [], { disk: diskOf({ '/main.json': '{"s": "loud"}' }) });
    expect(JSON.parse(out)).toEqual(START);
    expect(problems).toMatchObject([
      { severity: 'warning', message: expect.stringContaining("'s' does not suit its Slider") },
    ]);
  });
});
