import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';

export type Section = 'recipes' | 'labs' | 'guides';

export const SECTIONS: Section[] = ['recipes', 'labs', 'guides'];

/** A content folder holds its sections directly or, as the project itself does, under content/. */
export const sectionFolders = (root: string, section: Section): string[] =>
  [join(root, section), join(root, 'content', section)].filter((folder) => existsSync(folder));

interface Entry {
  path: string;
  isFolder: boolean;
  /** Changes when a file does. */
  stamp: string;
}

// Hidden files, drafts that start with _, and what editors and file managers leave behind.
const IGNORED = /^[._#]|~$|^(node_modules|Thumbs\.db|desktop\.ini)$/;

/** In order of name. A folder that is missing, or is removed meanwhile, is empty. */
async function entries(folder: string): Promise<Entry[]> {
  const names = await readdir(folder).catch(() => []);
  const found = names
    .filter((name) => !IGNORED.test(name))
    .sort()
    .map(async (name) => {
      const path = join(folder, name);
      const stats = await stat(path).catch(() => undefined);
      return stats ? [{ path, isFolder: stats.isDirectory(), stamp: `${stats.ctimeMs} ${stats.size}` }] : [];
    });
  return (await Promise.all(found)).flat();
}

async function descendants(folder: string): Promise<Entry[]> {
  const nested = (await entries(folder)).map(async (entry) => (entry.isFolder ? descendants(entry.path) : [entry]));
  return (await Promise.all(nested)).flat();
}

export const foldersIn = async (folder: string): Promise<string[]> =>
  (await entries(folder)).filter(({ isFolder }) => isFolder).map(({ path }) => path);

export const filesIn = async (folder: string, ending: string): Promise<string[]> =>
  (await entries(folder)).filter(({ isFolder, path }) => !isFolder && path.endsWith(ending)).map(({ path }) => path);

export const filesUnder = async (folder: string): Promise<string[]> =>
  (await descendants(folder)).map(({ path }) => path);

/** Changes whenever a file of a content folder is added, saved or removed. */
export async function fingerprint(root: string): Promise<string> {
  const files = await Promise.all(SECTIONS.flatMap((section) => sectionFolders(root, section)).map(descendants));
  return createHash('sha1').update(JSON.stringify(files)).digest('hex');
}
