import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { stringify } from 'yaml';
import { PACKAGE_ROOT } from '../paths';
import { filesUnder, sectionFolders, type Section } from './folders';
import type { Page } from './model';
import { placeOf, type Place } from './read-pages';
import { Shelf } from './shelf';

const TEMPLATES = join(PACKAGE_ROOT, 'content/templates');

/** The page exists already. The message says where. */
export class NameTakenError extends Error {}

const titleOf = (id: string): string => id.replaceAll('-', ' ').replace(/^./, (letter) => letter.toUpperCase());

const nextOrder = (siblings: Page[]): number => Math.max(0, ...siblings.map(({ order }) => Math.floor(order))) + 1;

/** Adds working pages to a content folder. Each method gives the new page's place; `written` lists the files. */
export class Scaffold {
  readonly written: string[] = [];

  private constructor(
    private readonly root: string,
    /** What the site would show now: guilab's own content with the folder's. */
    private readonly shelf: Shelf,
  ) {}

  static async open(root: string): Promise<Scaffold> {
    const ours = await Shelf.read(PACKAGE_ROOT);
    return new Scaffold(root, ours.under(await Shelf.read(root, ours)));
  }

  private pathIn(section: Section, ...names: string[]): string {
    return join(sectionFolders(this.root, section)[0] ?? join(this.root, section), ...names);
  }

  /** The file of the page that has this address already, working or not. */
  private holderOf({ href }: Place): string | undefined {
    return (this.shelf.pages.find((page) => page.href === href) ?? this.shelf.broken.get(href)?.[0])?.file;
  }

  private async copy(template: string, place: Place, siblings: Page[] = []): Promise<Place> {
    const holder = this.holderOf(place);
    if (holder) throw new NameTakenError(`The name "${place.id}" is taken by ${holder}. Choose another.`);
    const folder = join(TEMPLATES, template);
    const files = await filesUnder(folder);
    for (const file of files) {
      const path = template === 'guide' ? place.file : join(place.folder, relative(folder, file));
      const text = (await readFile(file, 'utf8'))
        .replace('title: TITLE\n', stringify({ title: titleOf(place.id) }))
        .replace('order: ORDER\n', stringify({ order: nextOrder(siblings) }));
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, text, { flag: 'wx' });
      this.written.push(path);
    }
    return place;
  }

  async recipe(chapterId: string, id: string): Promise<Place> {
    const siblings = [...this.shelf.recipes.values()].filter((recipe) => recipe.chapterId === chapterId);
    const place = await this.copy('recipe', placeOf.recipe(this.pathIn('recipes', chapterId, id)), siblings);
    const chapter = placeOf.chapter(this.pathIn('recipes', chapterId));
    if (!this.holderOf(chapter)) await this.copy('chapter', chapter);
    return place;
  }

  lab(id: string): Promise<Place> {
    return this.copy('lab', placeOf.lab(this.pathIn('labs', id)));
  }

  async exercise(labId: string, id: string): Promise<Place> {
    const siblings = [...this.shelf.exercises.values()].filter((exercise) => exercise.labId === labId);
    const place = await this.copy('exercise', placeOf.exercise(this.pathIn('labs', labId, id)), siblings);
    if (!this.holderOf(placeOf.lab(this.pathIn('labs', labId)))) await this.lab(labId);
    return place;
  }

  guide(id: string): Promise<Place> {
    return this.copy('guide', placeOf.guide(this.pathIn('guides', `${id}.mdx`)));
  }
}
