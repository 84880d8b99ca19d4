import { wrongValue } from '../options/readers';
import type { Reader } from '../options/signature';

const MAX_LENGTH = 255;

/** The one spelling of a path: from the top, with `/` between names and none at the end. */
export function resolvePath(path: string, folder = '/'): string {
  const names: string[] = [];
  for (const name of (/^[/\\]/.test(path) ? path : `${folder}/${path}`).split(/[/\\]/)) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return `/${names.join('/')}`;
}

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('/')) || '/';

/** What the path of everything in a folder begins with. */
export const inside = (folder: string): string => (folder === '/' ? '/' : `${folder}/`);

/** Why nothing can have this path, if so. */
export function pathFault(path: string): string | undefined {
  if (path.length > MAX_LENGTH) return `a path can have at most ${MAX_LENGTH} characters`;
  return /\p{Cc}/u.test(path) ? 'a name cannot hold a line break, a tab or the like' : undefined;
}

export const readPath: Reader<string> = (value, what) => {
  if (typeof value === 'string' && value !== '') return resolvePath(value);
  const hint =
    value instanceof Promise
      ? 'Put await before the popup that asks for it.'
      : value === null || value === ''
        ? 'The user may have chosen nothing. Check for that first: if (path) { … }'
        : undefined;
  throw wrongValue(what, "a name, such as 'notes.txt'", value, hint);
};
