import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { fromFragment, toFragment } from '@/app/workbench/share/link';
import { withUploads } from '@/app/workbench/share/upload';
import { withFix } from '@/app/workbench/source';
import { folderWith, guilab } from '../support/cli';

const program = (files: Record<string, string>) => ({ entry: 'main.ts', files });
const linkTo = (files: Record<string, string>) => toFragment({ name: 'sample', source: program(files) });

describe('share links', () => {
  test('carry any text, the call and the files', () => {
    const roundTrips = fc.property(fc.string({ unit: 'binary', size: 'large' }), (text) => {
      const shared = {
        name: 'x',
        source: program({ 'main.ts': text }),
        call: { name: 'f', args: [[1]] },
        disk: { '/a': 'eA==' },
      };
      expect(fromFragment(toFragment(shared))).toEqual({ shared });
    });
    fc.assert(roundTrips, { seed: 1 });
  });

  test('of the first format open, even with a sentence’s full stop', () => {
    const shared = { name: 'sample', source: program({ 'main.ts': 'console.log(1);' }) };
    expect(
      fromFragment(
        '#v1.NckxCoAwDAXQu_xJoRRc42lKiVJIE2nqIKV3FwfX9wY0VQbBU72EEeB2t8ygAdbeHhBqKhq7I-Aowv7VT4Rs6iYcxc5lW3fMOV8.',
      ),
    ).toEqual({ shared });
  });

  test('say what is wrong with them', () => {
    const link = linkTo({ 'main.ts': 'console.log(1);' });
    const fault = (part: string) => ({ fault: expect.stringContaining(part) });
    for (let end = 4; end < link.length - 2; end++)
      expect(fromFragment(link.slice(0, end))).toEqual(fault('incomplete'));
    expect(fromFragment(link.replace('v1', 'v2'))).toEqual(fault('newer version'));
    expect(fromFragment(linkTo({ 'other.ts': '' }))).toEqual(fault('damaged'));
    expect(fromFragment(linkTo({ 'main.ts': '', '../up.ts': '' }))).toEqual(fault('cannot be a file’s name'));
    expect(fromFragment(linkTo({ 'main.ts': 'x'.repeat(600_000) }))).toEqual(fault('at most 500,000'));
    expect(fromFragment(linkTo({ 'main.ts': 'x'.repeat(12_000_000) }))).toEqual(fault('too large'));
    expect(fromFragment('#content')).toBeNull();
  });
});

describe('uploads', () => {
  const current = program({ 'main.ts': "import './shapes';" });
  const upload = async (name: string, bytes: string | Uint8Array) =>
    (await withUploads(current, [new File([bytes as BlobPart], name)])).files;
  const text = "console.log('café');\n";

  test.each([
    ['a BOM and CRLF', `\ufeff${text.replace('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', Buffer.from(text, 'latin1')],
  ])('a lone file with %s becomes the main file', async (_, bytes) => {
    expect(await upload('playground (2).ts', bytes)).toEqual({ 'main.ts': text });
  });

  test('a file that the program imports is added beside it', async () => {
    expect(await upload('shapes.ts', text)).toEqual({ ...current.files, 'shapes.ts': text });
  });

  test('a zipped folder is unwrapped, without what the system put in it', async () => {
    const names = ['work/main.ts', 'work/lib/a.ts', 'work/notes.txt', '__MACOSX/work/._main.ts'];
    const zip = zipSync(Object.fromEntries(names.map((name) => [name, strToU8(text)])));
    expect(await upload('work.zip', zip)).toEqual({ 'main.ts': text, 'lib/a.ts': text });
  });

  test.each([
    ['film.ts', new Uint8Array([0x47, 0x40, 0, 0x10, 0, 0xff]), 'is not a text file'],
    ['main.py', text, 'is not a .ts file'],
    ['nothing.ts', '', 'is empty'],
    ['cut.zip', 'PK', 'is damaged'],
    ['empty.zip', zipSync({}), 'There is no .ts file'],
    ['huge.zip', zipSync({ 'main.ts': new Uint8Array(3_000_000) }), 'too large'],
    ['long.ts', 'x'.repeat(600_000), 'at most 500,000'],
  ])('%s is refused', (name, bytes, message) => expect(upload(name, bytes)).rejects.toThrow(message));
});

test('a fix replaces exactly the characters that it names', () => {
  const fixed = withFix(
    program({ 'main.ts': 'one\nlet a = True;\n' }),
    { file: 'main.ts', line: 2, column: 9, length: 4 },
    'true',
  );
  expect(fixed).toEqual(program({ 'main.ts': 'one\nlet a = true;\n' }));
});

describe('guilab export', () => {
  test('names the page after the folder, and takes in imports and files', async () => {
    const folder = folderWith({
      'clock/main.ts': "import './tick';",
      'clock/tick.ts': "console.log('tock');",
      'clock/files/a.txt': 'x',
    });
    expect(await guilab(['export', 'clock/main.ts', '--title', '<Clock>'], folder)).toMatchObject({ status: 0 });
    const html = readFileSync(join(folder, 'clock.html'), 'utf8');
    expect(html).toContain('<title>&#60;Clock&#62;</title>');
    const { bundle, disk, assets } = JSON.parse(/id="program">(.*?)<\/script>/s.exec(html)![1]!);
    expect([bundle.code.includes('tock'), disk, Object.keys(assets)]).toEqual([
      true,
      { '/a.txt': 'eA==' },
      ['frame.html'],
    ]);
  });

  test.each([
    [['bad.ts'], 1, 'bad.ts:2'],
    [['missing.ts'], 1, 'there is no such file'],
    [['good.ts', '--out', 'nowhere/a.html'], 1, 'its folder does not exist'],
    [['good.ts', '--out', 'bad.ts'], 2, 'could be part of a program'],
    [[], 2, 'Name one program'],
  ])('%j fails', async (args, status, message) => {
    const folder = folderWith({ 'good.ts': '', 'bad.ts': '\nconst = 1;' });
    expect(await guilab(['export', ...args], folder)).toEqual({
      status,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});
