import { warn } from '../kernel/problems';
import { wrongValue } from '../options/readers';
import * as disk from './disk';
import { readPath } from './paths';

function textToWrite(value: unknown, caller: string): string {
  if (typeof value === 'string') return value;
  const hint = 'Turn it into text first: String(number), lines.join("\\n") or JSON.stringify(data).';
  throw wrongValue(`The text of ${caller}`, 'text', value, hint);
}

/**
 * Gives all the text in one of the program's own files. Every line break comes back as `'\n'`, whatever saved the
 * file. It is an error if there is no such file: ask `fileExists` first, or use `try` and `catch`.
 *
 * @example
 * sg.writeTextFile('shopping.txt', 'bread\nmilk');
 * for (const line of sg.readTextFile('shopping.txt').split('\n')) console.log(`Buy ${line}`);
 */
export function readTextFile(path: string): string {
  const file = readPath(path, 'The path of readTextFile');
  if (disk.isGarbled(file)) {
    warn(`${file} is not UTF-8 text, so some of its letters may be wrong.`, {
      hint: 'Save it as UTF-8, and upload it again.',
    });
  }
  return disk.readText(file);
}

/**
 * Saves text as a file, in place of anything that the file held. It is still there when the program next runs.
 * Folders in the path are made as needed.
 *
 * @example
 * sg.writeTextFile('notes/monday.txt', 'Lab at two');
 * console.log(sg.readTextFile('notes/monday.txt'));
 */
export function writeTextFile(path: string, text: string): void {
  disk.writeFile(readPath(path, 'The path of writeTextFile'), disk.textContent(textToWrite(text, 'writeTextFile')));
}

/**
 * Adds text to the end of a file, and makes the file if there is none. End the text with `'\n'` to finish a line.
 *
 * @example
 * sg.appendTextFile('runs.txt', 'The program ran.\n');
 * console.log(sg.readTextFile('runs.txt'));
 */
export function appendTextFile(path: string, text: string): void {
  const file = readPath(path, 'The path of appendTextFile');
  const added = textToWrite(text, 'appendTextFile');
  disk.writeFile(file, disk.isFile(file) ? disk.contentOf(file).followedBy(added) : disk.textContent(added));
}

/**
 * Whether the program has a file with this path.
 *
 * @example
 * console.log(sg.fileExists('visited.txt') ? 'Welcome back' : 'Hello, stranger');
 * sg.writeTextFile('visited.txt', 'yes');
 */
export function fileExists(path: string): boolean {
  return path !== '' && disk.isFile(readPath(path, 'The path of fileExists'));
}

/**
 * Whether the program has a folder with this path.
 *
 * @example
 * sg.makeFolder('photos');
 * console.log(sg.folderExists('photos'), sg.folderExists('films'));
 */
export function folderExists(path: string): boolean {
  return path !== '' && disk.isFolder(readPath(path, 'The path of folderExists'));
}

/**
 * The names of the files and folders in a folder, in alphabetical order. Without a path, those in the top folder.
 *
 * @example
 * sg.writeTextFile('notes/tuesday.txt', 'Lecture');
 * sg.writeTextFile('notes/monday.txt', 'Lab');
 * for (const name of sg.listFolder('notes')) console.log(name, sg.readTextFile(`notes/${name}`));
 */
export function listFolder(path = '/'): string[] {
  return disk.namesIn(readPath(path, 'The path of listFolder'));
}

/**
 * Makes a folder, and any folders that lead to it. If it is there already, nothing happens.
 *
 * @example
 * sg.makeFolder('photos/holiday');
 * console.log(sg.listFolder('photos'));
 */
export function makeFolder(path: string): void {
  disk.addFolder(readPath(path, 'The path of makeFolder'));
}

/**
 * Deletes a file for good. It is an error if there is no such file.
 *
 * @example
 * sg.writeTextFile('draft.txt', 'Never mind');
 * sg.deleteFile('draft.txt');
 * console.log(sg.fileExists('draft.txt'));
 */
export function deleteFile(path: string): void {
  disk.removeFile(readPath(path, 'The path of deleteFile'));
}

/**
 * Deletes a folder, which must be empty.
 *
 * @example
 * sg.makeFolder('old');
 * sg.deleteFolder('old');
 * console.log(sg.folderExists('old'));
 */
export function deleteFolder(path: string): void {
  disk.removeFolder(readPath(path, 'The path of deleteFolder'));
}
