import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IniFile } from '@/sandbox-runtime/gui/settings/ini';

const RUNS = { seed: 11, numRuns: 2000 };

const contents = (ini: IniFile) => new Map(ini.sectionNames().map((name) => [name, ini.entries(name)]));
const comments = (text: string) => text.split('\n').filter((line) => /^\s*[#;]/.test(line));

const scraps = fc.constantFrom(...'[ ] = : # ; a b é'.split(' '), ' ', '  ', '\t', '\n', '\u00a0', '\u2028');
const noise = fc.string({ unit: scraps, maxLength: 6 });
const name = fc.oneof({ arbitrary: fc.constantFrom('a', 'b', 'c d'), weight: 4 }, noise);
const line = fc.oneof(
  noise,
  fc.constantFrom('[a]', '[b] ; c', ' [c d]', 'a=1', 'b : 2', '  a = 3', '    more', '# note', ' ; note', ''),
);
const anyFile = fc.array(line, { maxLength: 14 }).map((lines) => lines.map((text) => `${text}\n`).join(''));

test('reads what configparser reads', () => {
  const ini = new IniFile(
    '[a]\nurl = http://x/?q=1 ; kept\nlist:\n  [1, 2]\n  # no\n\n  3\nk=1\nk=2\n[b]\n  p = 1\n  q =\n[a]\nz=%s',
  );
  expect(ini.unreadableLine).toBeUndefined();
  expect(Object.fromEntries(ini.entries('a'))).toEqual({
    url: 'http://x/?q=1 ; kept',
    list: '\n[1, 2]\n\n3',
    k: '2',
    z: '%s',
  });
  expect(Object.fromEntries(ini.entries('b'))).toEqual({ p: '1', q: '' });
  expect(['k = 1', '[a]\n[b', '[a]\n\n= 1'].map((text) => new IniFile(text).unreadableLine)).toEqual([1, 2, 3]);
});

test('any text is written back unchanged', () => {
  fc.assert(
    fc.property(
      fc.oneof(
        anyFile,
        fc.string({ unit: 'binary' }).map((text) => `${text}\n`),
      ),
      (text) => {
        expect(String(new IniFile(text))).toBe(text);
      },
    ),
    RUNS,
  );
});

test('after any changes to any file, it reads back as a plain map would, with its comments', () => {
  const change = fc.record({
    op: fc.constantFrom('set', 'set', 'deleteEntry', 'deleteSection', 'addSection'),
    section: name,
    key: name,
    value: noise,
  });
  fc.assert(
    fc.property(anyFile, fc.array(change, { maxLength: 8 }), (text, changes) => {
      const ini = new IniFile(text);
      const model = contents(ini);
      for (const { op, section, key, value } of changes) {
        if (!IniFile.canHoldSection(section) || (op === 'set' && !IniFile.canHoldEntry(key, value))) continue;
        ini[op](section, key, value);
        if (op === 'deleteSection') model.delete(section);
        else if (op === 'deleteEntry') model.get(section)?.delete(key);
        else model.set(section, model.get(section) ?? new Map());
        if (op === 'set') model.get(section)!.set(key, value);
      }
      const reread = contents(new IniFile(String(ini)));
      expect([...reread].map(([name, entries]) => [name, [...entries]])).toEqual(
        [...model].map(([name, entries]) => [name, [...entries]]),
      );
      if (changes.every(({ op }) => op !== 'deleteSection')) expect(comments(String(ini))).toEqual(comments(text));
    }),
    RUNS,
  );
});
