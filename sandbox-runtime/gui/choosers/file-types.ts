import { nameOf } from '../files/paths';
import * as read from '../options/readers';
import type { Reader, Readers } from '../options/signature';

/** The options of everything that lets the user choose a file. */
export interface FileChoiceOptions {
  /** The folder that is shown first. */
  initialFolder?: string;
  /** The kinds of file to offer, each a name and its patterns: `[['Text', '*.txt *.md'], ['All files', '*.*']]`. */
  fileTypes?: readonly (readonly string[])[];
  /** What is added to a name to save under when it has no ending of its own, such as `'.txt'`. */
  defaultExtension?: string;
  /** What goes between the paths when several files are chosen. Usually `';'`. */
  filesDelimiter?: string;
}

export interface FileType {
  label: string;
  /** For the browser's own file picker: `.txt,.md`. Empty for any file. */
  accept: string;
  includes(name: string): boolean;
}

function fileType(name: string, patternList: string): FileType {
  const patterns = patternList
    .match(/[^\s;,]+/g)
    ?.map((pattern) => pattern.replace(/^\./, '*.').replace(/^\*\.\*$/, '*')) ?? ['*'];
  const sources = patterns.map((pattern) =>
    pattern.replace(/\*+|\W/g, (sign) => (sign.startsWith('*') ? '.*' : sign === '?' ? '.' : `\\${sign}`)),
  );
  const matcher = new RegExp(`^(${sources.join('|')})$`, 'i');
  const onlyEndings = patterns.every((pattern) => /^\*\.\w+$/.test(pattern));
  return {
    label: onlyEndings ? `${name} (${patterns.join(' ')})` : name,
    accept: onlyEndings ? patterns.map((pattern) => pattern.slice(1)).join() : '',
    includes: (file) => matcher.test(file),
  };
}

export const ANY_FILE = fileType('All files', '*');

const fileTypes: Reader<FileType[]> = (value, what) =>
  read.list(value, what).map((type) => {
    if (Array.isArray(type) && type.length === 2) return fileType(String(type[0]), String(type[1]));
    throw read.wrongValue(what, "an array of pairs, such as [['Text', '*.txt']]", value);
  });

export const FILE_READERS = {
  initialFolder: read.text,
  fileTypes,
  defaultExtension: read.text,
  filesDelimiter: read.text,
} satisfies Readers<FileChoiceOptions>;

export function withExtension(path: string, extension = ''): string {
  return extension === '' || nameOf(path).includes('.') ? path : `${path}.${extension.replace(/^\*?\./, '')}`;
}
