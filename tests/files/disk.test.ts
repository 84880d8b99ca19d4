import { expect, test } from 'vitest';
import { LIMITS } from '@/sandbox-runtime/protocol/limits';
import { errorOf, printed, run } from '../support/programs';
import { diskOf, SAVED_AS, textsOf } from './disks';

test('what one run writes, the next reads, however the path is spelt', async () => {
  const first = await run(`
    sg.writeTextFile('notes\\\\week 1/./a.txt', 'Zoë 🙂');
    sg.appendTextFile('/notes/x/../week 1/a.txt', '\\nmore');
    sg.makeFolder('empty');`);
  expect(textsOf(first.disk)).toEqual({ '/notes/week 1/a.txt': 'Zoë 🙂\nmore', '/empty/': '' });
  const program = `console.log(sg.readTextFile('../notes/week 1/a.txt'), sg.listFolder(), sg.folderExists('empty'), sg.fileExists('empty'));`;
  expect(await printed(program, [], { disk: first.disk })).toEqual(['Zoë 🙂', "more [ 'empty', 'notes' ] true false"]);
});

test('a folder outlives its last file, and numbers in names sort as numbers', async () => {
  const { out, disk } = await run(`
    sg.makeFolder('a/b');
    for (const name of ['f10', 'F3', 'f2']) sg.writeTextFile('a/b/' + name, '');
    console.log(sg.listFolder('a/b').join());
    for (const name of sg.listFolder('a/b')) sg.deleteFile('a/b/' + name);
    console.log(sg.folderExists('a/b'));
    sg.deleteFolder('a/b');`);
  expect(out).toBe('f2,F3,f10\ntrue\n');
  expect(disk).toEqual({ '/a/': '' });
});

test.each(Object.entries(SAVED_AS))('a file in %s is read, and added to, as a clean one is', async (_, save) => {
  const program = `sg.appendTextFile('a.txt', 'é'); console.log(JSON.stringify(sg.readTextFile('a.txt')));`;
  expect(await printed(program, [], { disk: diskOf({ '/a.txt': save('café\n5 €\n') }) })).toEqual(['"café\\n5 €\\né"']);
});

test.each([
  [`sg.readTextFile('note.txt')`, 'Cannot read /note.txt: there is no such file.', "Did you mean '/d/notes.txt'?"],
  [
    `sg.readTextFile('C:\\\\Users\\\\essay.doc')`,
    'Cannot read /C:/Users/essay.doc: there is no such file.',
    'only its own files',
  ],
  [`sg.readTextFile(null)`, 'The path of readTextFile must be', 'may have chosen nothing'],
  [`sg.readTextFile('d')`, 'Cannot read /d: it is a folder.', ''],
  [`sg.writeTextFile('d', '')`, 'Cannot write /d: it is a folder.', ''],
  [`sg.writeTextFile('d/notes.txt/x', '')`, '/d/notes.txt is a file, not a folder', ''],
  [`sg.writeTextFile('a\\nb', '')`, 'a name cannot hold a line break', ''],
  [`sg.writeTextFile('a'.repeat(300), '')`, 'at most 255 characters', ''],
  [`sg.writeTextFile('a', { b: 1 })`, 'The text of writeTextFile must be text', 'JSON.stringify'],
  [`sg.deleteFolder('d')`, 'Cannot delete /d: it is not empty.', ''],
  [`sg.listFolder('e')`, 'Cannot list /e: there is no such folder.', ''],
])('%s is an error that names the cause and the line', async (call, message, hint) => {
  const problem = await errorOf(`sg.writeTextFile('d/notes.txt', '');\n${call};`);
  expect(problem.message).toContain(message);
  expect(problem.hint ?? '').toContain(hint);
  expect(problem.location?.line).toBe(2);
});

test('a write beyond a limit fails, and loses nothing', async () => {
  const full = Object.fromEntries(Array.from({ length: LIMITS.diskFiles }, (_, index) => [`/${index}`, 'old']));
  const { out, disk } = await run(
    `for (const [path, size] of [['0', ${LIMITS.diskSize}], ['new', 1], ['1', 2]] as const) {
       try { sg.writeTextFile(path, 'x'.repeat(size)); } catch (error) { console.log(error.message); }
     }`,
    [],
    { disk: diskOf(full) },
  );
  expect(out).toBe(
    "Cannot write /0: a program's files can hold at most 5 MB in all.\nCannot write /new: a program can have at most 1000 files.\n",
  );
  expect(textsOf(disk)).toEqual({ ...full, '/1': 'xx' });
});

test('thousands of appends all arrive, even when an error follows', async () => {
  const { disk, failed } = await run(`for (let i = 0; i < 3000; i++) sg.appendTextFile('log', i + '\\n'); throw 1;`);
  expect(failed).toBe(true);
  expect(textsOf(disk)['/log']).toBe(Array.from({ length: 3000 }, (_, index) => `${index}\n`).join(''));
});
