import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { filesIn, foldersIn, sectionFolders, type Section } from './folders';
import type { Catalog, Chapter, ContentPage, ContentProblem, Exercise, Guide, Lab, Page, Recipe } from './model';
import { problemsOf } from './problems';
import { placeOf, readChapter, readExercise, readGuide, readLab, readRecipe, type Place } from './read-pages';

/** The pages of one or more content folders, by address, before they are put in order. */
export class Shelf {
  readonly chapters = new Map<string, Chapter>();
  readonly recipes = new Map<string, Recipe>();
  readonly labs = new Map<string, Lab>();
  readonly exercises = new Map<string, Exercise>();
  readonly guides = new Map<string, Guide>();
  /** Why there is no page at an address that should have one. */
  readonly broken = new Map<string, ContentProblem[]>();

  /** Reads a content folder. A chapter or a lab that has no page of its own joins that of the same name in `ours`. */
  static async read(root: string, ours?: Shelf): Promise<Shelf> {
    const shelf = new Shelf();
    const list = async (section: Section, find = foldersIn): Promise<string[]> =>
      (await Promise.all(sectionFolders(root, section).map((folder) => find(folder)))).flat();

    for (const folder of await list('recipes')) await shelf.addChapter(folder, ours);
    for (const folder of await list('labs')) await shelf.addLab(folder, ours);
    for (const file of await list('guides', (folder) => filesIn(folder, '.mdx'))) {
      await shelf.add(shelf.guides, placeOf.guide(file), readGuide);
    }
    return shelf;
  }

  async addChapter(folder: string, ours?: Shelf): Promise<void> {
    const place = placeOf.chapter(folder);
    if (existsSync(place.file) || !ours?.chapters.has(place.href)) await this.add(this.chapters, place, readChapter);
    for (const recipe of await foldersIn(folder)) await this.addRecipe(recipe);
  }

  async addLab(folder: string, ours?: Shelf): Promise<void> {
    const exercises = await foldersIn(folder);
    const ids = exercises.map((exercise) => basename(exercise));
    const place = placeOf.lab(folder);
    if (existsSync(place.file) || !ours?.labs.has(place.href))
      await this.add(this.labs, place, () => readLab(place, ids));
    for (const exercise of exercises) await this.addExercise(exercise);
  }

  addRecipe(folder: string): Promise<void> {
    return this.add(this.recipes, placeOf.recipe(folder), readRecipe);
  }

  addExercise(folder: string): Promise<void> {
    return this.add(this.exercises, placeOf.exercise(folder), readExercise);
  }

  private async add<T extends Page>(
    pages: Map<string, T>,
    place: Place,
    read: (place: Place) => Promise<T>,
  ): Promise<void> {
    try {
      const twin = pages.get(place.href);
      if (twin) throw new Error(`The name "${place.id}" is taken by ${twin.file}. Rename one of them.`);
      pages.set(place.href, await read(place));
    } catch (error) {
      this.broken.set(place.href, [...(this.broken.get(place.href) ?? []), ...problemsOf(error, place.file)]);
    }
  }

  get pages(): ContentPage[] {
    return [this.chapters, this.recipes, this.labs, this.exercises, this.guides].flatMap((pages) => [
      ...pages.values(),
    ]);
  }

  /** These pages with an instructor's on top: each of theirs replaces ours of the same name, and a lab does so whole. */
  under(theirs: Shelf): Shelf {
    const merged = new Shelf();
    const isReplaced = (href: string): boolean => {
      const lab = /^\/labs\/[^/]+/.exec(href)?.[0] ?? href;
      return theirs.labs.has(lab) || theirs.broken.has(lab) || theirs.broken.has(href);
    };
    const merge = <T>(pick: (shelf: Shelf) => Map<string, T>): void => {
      for (const [href, item] of pick(this)) if (!isReplaced(href)) pick(merged).set(href, item);
      for (const [href, item] of pick(theirs)) pick(merged).set(href, item);
    };
    for (const name of ['chapters', 'recipes', 'labs', 'exercises', 'guides', 'broken'] as const) {
      merge<unknown>((shelf) => shelf[name]);
    }
    return merged;
  }

  catalog(): Catalog {
    const recipes = inOrder(this.recipes);
    const exercises = inOrder(this.exercises);
    return {
      chapters: inOrder(this.chapters).map((chapter) => ({
        ...chapter,
        recipes: recipes.filter(({ chapterId }) => chapterId === chapter.id),
      })),
      labs: inOrder(this.labs).map((lab) => ({ ...lab, exercises: exercises.filter(({ labId }) => labId === lab.id) })),
    };
  }
}

export const inOrder = <T extends Page>(pages: Map<string, T>): T[] =>
  [...pages.values()].sort((a, b) => a.order - b.order || a.id.localeCompare(b.id, 'en', { numeric: true }));
