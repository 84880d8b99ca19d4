import type { TextAsKey } from '../elements/button';
import type { Key } from '../keys';
import { signature } from '../options/signature';
import type { Printable } from '../options/types';
import { CHOOSER_READERS, type ChooserElement, type ChooserOptions } from './chooser';
import { FILE_READERS, type FileChoiceOptions } from './file-types';
import { pathButton } from './path-button';

export interface FileBrowseOptions<K extends Key = Key> extends ChooserOptions<K>, FileChoiceOptions {}

export interface FolderBrowseOptions<K extends Key = Key>
  extends ChooserOptions<K>, Pick<FileChoiceOptions, 'initialFolder'> {}

const READERS = { ...CHOOSER_READERS, ...FILE_READERS };
const FOLDER_READERS = { ...CHOOSER_READERS, initialFolder: FILE_READERS.initialFolder };
const POSITIONAL = ['buttonText', 'target'] as const;

/**
 * A button that lets the user choose one of the program's files, or upload one. The path goes into the Input to its
 * left. Pressing it is not an event.
 *
 * @example
 * sg.writeTextFile('hello.txt', 'Hello from a file');
 * const window = sg.Window('FileBrowse', [
 *   [sg.Text('File'), sg.Input({ key: '-FILE-', size: [20, 1] }), sg.FileBrowse()],
 *   [sg.Button('Show')],
 * ]);
 * const [, values] = await window.read({ close: true });
 * if (sg.fileExists(values['-FILE-'])) console.log(sg.readTextFile(values['-FILE-']));
 */
export function FileBrowse<const T extends Printable = 'Browse', const K extends Key = TextAsKey<T>>(
  buttonText?: T,
  options?: FileBrowseOptions<K>,
): ChooserElement<NoInfer<K>>;
export function FileBrowse<const K extends Key = 'Browse'>(options: FileBrowseOptions<K>): ChooserElement<NoInfer<K>>;
export function FileBrowse(...args: unknown[]): ChooserElement {
  return pathButton('file', signature('FileBrowse', POSITIONAL, READERS)(args));
}

/**
 * As `FileBrowse`, but the user can choose several files with Ctrl or Shift. Their paths have `;` between them.
 *
 * @example
 * for (const name of ['a.txt', 'b.txt', 'c.txt']) sg.writeTextFile(name, '');
 * const window = sg.Window('FilesBrowse', [
 *   [sg.Text('Files'), sg.Input({ key: '-FILES-', size: [20, 1] }), sg.FilesBrowse()],
 *   [sg.Button('List')],
 * ]);
 * const [, values] = await window.read({ close: true });
 * console.log(values['-FILES-'].split(';'));
 */
export function FilesBrowse<const T extends Printable = 'Browse', const K extends Key = TextAsKey<T>>(
  buttonText?: T,
  options?: FileBrowseOptions<K>,
): ChooserElement<NoInfer<K>>;
export function FilesBrowse<const K extends Key = 'Browse'>(options: FileBrowseOptions<K>): ChooserElement<NoInfer<K>>;
export function FilesBrowse(...args: unknown[]): ChooserElement {
  return pathButton('files', signature('FilesBrowse', POSITIONAL, READERS)(args));
}

/**
 * A button that lets the user choose one of the program's folders. The path goes into the Input to its left.
 *
 * @example
 * sg.writeTextFile('notes/monday.txt', 'Lab at two');
 * const window = sg.Window('FolderBrowse', [
 *   [sg.Text('Folder'), sg.Input({ key: '-FOLDER-', size: [20, 1] }), sg.FolderBrowse()],
 *   [sg.Button('List')],
 * ]);
 * const [, values] = await window.read({ close: true });
 * if (sg.folderExists(values['-FOLDER-'])) console.log(sg.listFolder(values['-FOLDER-']));
 */
export function FolderBrowse<const T extends Printable = 'Browse', const K extends Key = TextAsKey<T>>(
  buttonText?: T,
  options?: FolderBrowseOptions<K>,
): ChooserElement<NoInfer<K>>;
export function FolderBrowse<const K extends Key = 'Browse'>(
  options: FolderBrowseOptions<K>,
): ChooserElement<NoInfer<K>>;
export function FolderBrowse(...args: unknown[]): ChooserElement {
  return pathButton('folder', signature('FolderBrowse', POSITIONAL, FOLDER_READERS)(args));
}

/**
 * A button that asks for a name to save under. The path goes into the Input to its left; writing the file is up to you.
 *
 * @example
 * const window = sg.Window('FileSaveAs', [
 *   [sg.Text('Save to'), sg.Input({ key: '-FILE-', size: [20, 1] }), sg.FileSaveAs({ defaultExtension: '.txt' })],
 *   [sg.Button('Write')],
 * ]);
 * const [event, values] = await window.read({ close: true });
 * if (event === 'Write' && values['-FILE-']) sg.writeTextFile(values['-FILE-'], 'Hello');
 * console.log(sg.listFolder());
 */
export function FileSaveAs<const T extends Printable = 'Save As...', const K extends Key = TextAsKey<T>>(
  buttonText?: T,
  options?: FileBrowseOptions<K>,
): ChooserElement<NoInfer<K>>;
export function FileSaveAs<const K extends Key = 'Save As...'>(
  options: FileBrowseOptions<K>,
): ChooserElement<NoInfer<K>>;
export function FileSaveAs(...args: unknown[]): ChooserElement {
  return pathButton('save', signature('FileSaveAs', POSITIONAL, READERS)(args));
}

export { FileSaveAs as SaveAs };
