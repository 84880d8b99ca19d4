import { browse, type Purpose } from '../choosers/file-dialog';
import { FILE_READERS, type FileChoiceOptions, withExtension } from '../choosers/file-types';
import { pathButton } from '../choosers/path-button';
import * as read from '../options/readers';
import { type Parsed, type Readers, signature } from '../options/signature';
import type { Printable } from '../options/types';
import { prompt, PROMPT_READERS, type PromptOptions } from './prompt';

export interface GetFolderOptions extends PromptOptions, Pick<FileChoiceOptions, 'initialFolder'> {
  /** The path that the box starts with. */
  defaultPath?: string;
  /** Go straight to the list of files, without the box and its Browse button. */
  noWindow?: boolean;
}

export interface GetFileOptions extends GetFolderOptions, FileChoiceOptions {
  /** Ask for a name to save under, which may be new. Saving the file is still up to the program. */
  saveAs?: boolean;
  /** Let the user choose several files. The answer has `filesDelimiter` between their paths. */
  multipleFiles?: boolean;
}

const FOLDER_READERS = {
  ...PROMPT_READERS,
  initialFolder: FILE_READERS.initialFolder,
  defaultPath: read.text,
  noWindow: read.flag,
} satisfies Readers<GetFolderOptions>;

const READERS = {
  ...FOLDER_READERS,
  ...FILE_READERS,
  saveAs: read.flag,
  multipleFiles: read.flag,
} satisfies Readers<GetFileOptions>;

const POSITIONAL = ['message', 'title', 'defaultPath'] as const;

function ask(purpose: Purpose, options: Parsed<typeof READERS>): Promise<string | null> {
  const { message, title = message || undefined, defaultPath, initialFolder, fileTypes, filesDelimiter } = options;
  if (options.noWindow) return browse(purpose, { ...options, title }, defaultPath);
  const { defaultExtension } = options;
  const button = pathButton(purpose, { initialFolder, fileTypes, filesDelimiter, defaultExtension });
  return prompt(options, defaultPath, [button]).then((answer) => {
    const path = answer?.trim();
    return !path ? null : purpose === 'save' ? withExtension(path, defaultExtension) : path;
  });
}

/**
 * Asks for one of the program's files, by typing its path or browsing for it. While browsing, the user can upload
 * files from their computer. The answer is the path, or `null` if the user cancels or gives none. Needs `await`.
 *
 * @example
 * sg.writeTextFile('hello.txt', 'Hello from a file');
 * const path = await sg.popupGetFile('Which file?', { fileTypes: [['Text', '*.txt']] });
 * if (path !== null && sg.fileExists(path)) console.log(sg.readTextFile(path));
 */
export function popupGetFile(message?: Printable, options?: GetFileOptions): Promise<string | null>;
export function popupGetFile(message: Printable, title: string, options?: GetFileOptions): Promise<string | null>;
export function popupGetFile(...args: unknown[]): Promise<string | null> {
  const options = signature('popupGetFile', POSITIONAL, READERS)(args);
  return ask(options.saveAs ? 'save' : options.multipleFiles ? 'files' : 'file', options);
}

/**
 * Asks for one of the program's folders. The answer is its path, or `null` if the user cancels or gives none.
 *
 * @example
 * sg.writeTextFile('notes/monday.txt', 'Lab at two');
 * const folder = await sg.popupGetFolder('Which folder?');
 * if (folder !== null && sg.folderExists(folder)) console.log(sg.listFolder(folder));
 */
export function popupGetFolder(message?: Printable, options?: GetFolderOptions): Promise<string | null>;
export function popupGetFolder(message: Printable, title: string, options?: GetFolderOptions): Promise<string | null>;
export function popupGetFolder(...args: unknown[]): Promise<string | null> {
  return ask('folder', signature('popupGetFolder', POSITIONAL, FOLDER_READERS)(args));
}
