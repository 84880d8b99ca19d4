import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { PACKAGE_ROOT } from '../../paths';
import { sectionFolders, SECTIONS } from '../folders';
import { isWithin } from '../problems';
import { Shelf } from '../shelf';

export const isContentFolder = (folder: string): boolean =>
  SECTIONS.some((section) => sectionFolders(folder, section).length > 0);

/** The content folder that `path` is, or lies in. Its deepest part is labs/<lab>/<exercise>/wrong. */
function rootAbove(path: string): string | undefined {
  if (isContentFolder(path)) return path;
  for (let folder = path, depth = 0; depth < 5; folder = dirname(folder), depth++) {
    if (SECTIONS.some((section) => section === basename(folder))) return dirname(folder);
  }
  return undefined;
}

/** A chapter, recipe, lab or exercise that has been copied out of its content folder. */
async function readLoose(folder: string, ours: Shelf): Promise<Shelf> {
  const shelf = new Shelf();
  const has = (name: string): boolean => existsSync(join(folder, name));
  if (has('chapter.mdx')) await shelf.addChapter(folder, ours);
  else if (has('starter.ts') || has('solution.ts')) await shelf.addExercise(folder);
  else if (has('main.ts')) await shelf.addRecipe(folder);
  else if (has('page.mdx')) await shelf.addLab(folder);
  return shelf;
}

export interface Scope {
  /** All that the site would show, for links to lead to. */
  shelf: Shelf;
  /** Whether a page's file is among those asked about. */
  covers(file: string): boolean;
}

/** `path` is a content folder, or any part of one. */
export async function scopeOf(path: string): Promise<Scope> {
  const ours = await Shelf.read(PACKAGE_ROOT);
  // A program or a folder of wrong answers stands for its page.
  const isPart = statSync(path).isFile() ? basename(dirname(path)) !== 'guides' : basename(path) === 'wrong';
  if (isPart) return scopeOf(dirname(path));

  const covers = (file: string): boolean => isWithin(path, file);
  const root = rootAbove(path);
  if (root === PACKAGE_ROOT || root === join(PACKAGE_ROOT, 'content')) return { shelf: ours, covers };
  const theirs = root ? await Shelf.read(root, ours) : await readLoose(path, ours);
  // guilab may be installed inside the instructor's folder.
  const ourFiles = new Set(ours.pages.map(({ file }) => file));
  return { shelf: ours.under(theirs), covers: (file) => covers(file) && !ourFiles.has(file) };
}
