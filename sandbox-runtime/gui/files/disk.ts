import { LIMITS } from '../../protocol/limits';
import { bytesToText, hasUnknownEncoding, textToBytes } from '../../protocol/text-bytes';
import { GuiError } from '../kernel/errors';
import { nearest } from '../kernel/spelling';
import { inside, nameOf, parentOf, pathFault, resolvePath } from './paths';
import { Content, store, stored } from './store';

// The rules of the program's private file system. Paths here have been through `resolvePath`.

/** Something could not be done to a file. Settings and dialogs report these and go on. */
export class FileError extends GuiError {
  constructor(deed: string, path: string, reason: string, hint?: string) {
    super(`Cannot ${deed} ${path.length > 80 ? `${path.slice(0, 77)}...` : path}: ${reason}.`, { hint });
  }
}

const NOTHING = new Content({ bytes: '' });
const NAMES_LISTED = 8;

const pathsInside = (folder: string): string[] =>
  [...stored().keys()].filter((path) => path.startsWith(inside(folder)));

export const isFile = (path: string): boolean => stored().has(path);

export const isFolder = (path: string): boolean => path === '/' || pathsInside(path).length > 0;

export const textContent = (text: string): Content => new Content({ bytes: textToBytes(text) });

function suggestFile(path: string): string {
  const files = [...stored().keys()].filter((other) => !other.endsWith('/'));
  const similarName = nearest(nameOf(path), files.map(nameOf));
  const similar = files.find((other) => nameOf(other) === similarName);
  if (similar) return `Did you mean '${similar}'?`;
  const listed = files.slice(0, NAMES_LISTED).join(', ') + (files.length > NAMES_LISTED ? ' and more' : '');
  return `A program sees only its own files, not those of your computer. It has ${listed || 'none yet'}.`;
}

export function contentOf(path: string, deed = 'read'): Content {
  const content = stored().get(path);
  if (content) return content;
  if (isFolder(path)) throw new FileError(deed, path, 'it is a folder');
  throw new FileError(deed, path, 'there is no such file', suggestFile(path));
}

/** A file's bytes, one to a character. It takes a path as a program wrote it. */
export const readBytes = (path: string): string => contentOf(resolvePath(path)).bytes;

export const readText = (path: string): string => bytesToText(contentOf(path).bytes);

export const isGarbled = (path: string): boolean => hasUnknownEncoding(contentOf(path).bytes);

/** The names in a folder, in the order of a dictionary. */
export function namesIn(folder: string, deed = 'list'): string[] {
  if (!isFolder(folder)) throw new FileError(deed, folder, isFile(folder) ? 'it is a file' : 'there is no such folder');
  const names = pathsInside(folder).map((path) => path.slice(inside(folder).length).split('/')[0] ?? '');
  return [...new Set(names)].filter(Boolean).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

export const spaceUsed = (): number => [...stored().values()].reduce((sum, { size }) => sum + size, 0);

function foldersAbove(path: string): string[] {
  const parent = parentOf(path);
  return parent === '/' ? [] : [parent, ...foldersAbove(parent)];
}

export function refuseBadPath(deed: string, path: string): void {
  const fault = pathFault(path);
  if (fault) throw new FileError(deed, path, fault);
  const obstacle = foldersAbove(path).find(isFile);
  if (obstacle) throw new FileError(deed, path, `${obstacle} is a file, not a folder`);
}

/** Adds or replaces `entry`: the file at `path`, or the mark of an empty folder there. */
function put(deed: string, path: string, entry: string, content: Content): void {
  refuseBadPath(deed, path);
  const noLongerEmpty = foldersAbove(path).map(inside).filter(isFile);
  const replaced = stored().get(entry);
  if (!replaced && stored().size - noLongerEmpty.length >= LIMITS.diskFiles) {
    throw new FileError(deed, path, `a program can have at most ${LIMITS.diskFiles} files`, 'Delete some first.');
  }
  refuseIfTooLarge(deed, path, content.size);
  for (const mark of noLongerEmpty) store(mark, null);
  store(entry, content);
}

export function refuseIfTooLarge(deed: string, path: string, size: number): void {
  if (spaceUsed() - (stored().get(path)?.size ?? 0) + size <= LIMITS.diskSize) return;
  const reason = `a program's files can hold at most ${LIMITS.diskSize / 1e6} MB in all`;
  throw new FileError(deed, path, reason, 'Delete a file that is no longer needed, or write less.');
}

/** Folders on the way are made as needed. */
export function writeFile(path: string, content: Content, deed = 'write'): void {
  if (!isFile(path) && isFolder(path)) throw new FileError(deed, path, 'it is a folder');
  put(deed, path, path, content);
}

export function addFolder(path: string): void {
  if (isFile(path)) throw new FileError('make the folder', path, 'a file has that name');
  if (!isFolder(path)) put('make the folder', path, inside(path), NOTHING);
}

export function removeFile(path: string): void {
  contentOf(path, 'delete');
  store(path, null);
  addFolder(parentOf(path));
}

export function removeFolder(path: string): void {
  if (namesIn(path, 'delete').length > 0)
    throw new FileError('delete', path, 'it is not empty', 'Delete what is in it first.');
  if (path === '/') throw new FileError('delete', path, 'it is the top folder');
  store(inside(path), null);
  addFolder(parentOf(path));
}

/** The first of `notes.txt`, `notes-2.txt`, `notes-3.txt`… that is free, or that holds this very content. */
export function pathForCopy(path: string, content: Content): string {
  const [, stem = path, extension = ''] = /^(.*[^/])(\.[^./]*)$/.exec(path) ?? [];
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? path : `${stem}-${number}${extension}`;
    const existing = stored().get(candidate);
    if (existing ? existing.base64 === content.base64 : !isFolder(candidate)) return candidate;
  }
}
