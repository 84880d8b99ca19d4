import { createHash } from 'node:crypto';
import { sep } from 'node:path';
import type { Patch } from '@/sandbox-runtime/protocol/patches';
import type { Bundle, Source } from '@/sandbox-runtime/protocol/program';
import type { Recording } from '@/sandbox-runtime/protocol/results';
import { compileChecks, compileSource, type Grader } from '../grading';
import { PACKAGE_ROOT } from '../paths';
import type { Entry } from '../reference/model';
import { entriesUsedBy, readReference } from '../reference/reference';
import { fingerprint } from './folders';
import type { Catalog, ContentPage, ContentProblem, Exercise, Guide, Recipe } from './model';
import { recordPicture } from './picture';
import { problemsOf } from './problems';
import { compileProse } from './prose/compile';
import { highlight } from './prose/highlight';
import type { Prose } from './prose/nodes';
import { remembered } from './remembered';
import { SearchIndex, type SearchResult } from './search';
import { inOrder, Shelf } from './shelf';
import { readWelcome } from './welcome';

export interface ContentOptions {
  grader: Grader;
  /** An instructor's own content, which is read again whenever it changes. */
  ownFolder?: string;
  onProblem?(problem: ContentProblem): void;
}

export interface CompiledChecks {
  /** An ES module. */
  code: string;
  version: string;
}

/** Everything there is to read. Front matter and programs are read at once; the rest is compiled when first wanted. */
export class Content {
  catalog: Catalog = { chapters: [], labs: [] };
  guides: Guide[] = [];
  readonly reference = readReference();
  readonly welcome = readWelcome().source;
  private pages = new Map<string, ContentPage>();
  private shelf = new Shelf();
  private searchIndex?: SearchIndex;
  private readonly entriesUsed = new WeakMap<Source, Entry[]>();
  private ownFingerprint?: string;
  private refreshing?: Promise<void>;

  private constructor(
    private readonly ours: Shelf,
    private readonly options: ContentOptions,
  ) {
    this.report([...ours.broken.values()].flat());
    this.show(ours);
  }

  static async open(options: ContentOptions): Promise<Content> {
    const content = new Content(await Shelf.read(PACKAGE_ROOT), options);
    await content.refresh();
    return content;
  }

  /** Picks up edits to the instructor's folder. It looks on request, because watching misses network drives. */
  refresh(): Promise<void> {
    return (this.refreshing ??= this.readOwnFolder().finally(() => (this.refreshing = undefined)));
  }

  private async readOwnFolder(): Promise<void> {
    const { ownFolder } = this.options;
    const latest = ownFolder && (await fingerprint(ownFolder));
    if (!ownFolder || latest === this.ownFingerprint) return;
    const theirs = await Shelf.read(ownFolder, this.ours);
    this.ownFingerprint = latest;
    this.report([...theirs.broken.values()].flat());
    this.show(this.ours.under(theirs));
  }

  private show(shelf: Shelf): void {
    const { chapters, labs } = (this.catalog = shelf.catalog());
    this.guides = inOrder(shelf.guides);
    this.shelf = shelf;
    this.searchIndex = undefined;
    const pages = [
      ...chapters.flatMap((chapter) => [chapter, ...chapter.recipes]),
      ...labs.flatMap((lab) => [lab, ...lab.exercises]),
      ...this.guides,
    ];
    this.pages = new Map(pages.map((page) => [page.href, page]));
  }

  private report(problems: ContentProblem[]): void {
    for (const problem of problems) this.options.onProblem?.(problem);
  }

  page(href: string): ContentPage | undefined {
    return this.pages.get(href);
  }

  /** Why there is no page at `href`. Empty when none was meant to be there. */
  problemsAt(href: string): ContentProblem[] {
    const { broken, recipes, exercises } = this.shelf;
    const parents = [`/recipes#${recipes.get(href)?.chapterId}`, `/labs/${exercises.get(href)?.labId}`];
    return [href, ...parents].flatMap((address) => broken.get(address) ?? []);
  }

  search(query: string): SearchResult[] {
    return (this.searchIndex ??= new SearchIndex(this.catalog, this.guides, this.reference)).search(query);
  }

  /** The entries of the reference that a recipe calls. */
  uses({ source }: Recipe): Entry[] {
    const entries = this.entriesUsed.get(source) ?? entriesUsedBy(source, this.reference);
    this.entriesUsed.set(source, entries);
    return entries;
  }

  /** A program's main file, as HTML. */
  readonly highlighted = remembered(({ entry, files }: Source) => highlight(files[entry] ?? '', 'ts'));

  readonly prose = remembered(async (page: ContentPage): Promise<Prose> => {
    const prose = await compileProse(page);
    this.report(prose.problems);
    return prose;
  });

  /** Nothing where the program does not compile: the editor says why once it is run. */
  readonly bundle = remembered(async (source: Source): Promise<Bundle | undefined> => {
    const compiled = await compileSource(source);
    return compiled.ok ? compiled.bundle : undefined;
  });

  /** The checks that a browser may have, so never the hidden ones. */
  readonly checks = remembered(async ({ checkFile }: Recipe | Exercise): Promise<CompiledChecks> => {
    const code = await compileChecks(checkFile);
    return { code, version: createHash('sha256').update(code).digest('hex').slice(0, 12) };
  });

  /** Nothing where the checks do not compile, so that the page still opens. */
  async checksUrl(page: Recipe | Exercise): Promise<string | undefined> {
    const checks = await this.unlessBroken(page.checkFile, this.checks(page));
    return checks && `/content/checks${page.href}?v=${checks.version}`;
  }

  /** A run of the solution, without its code. */
  async example(exercise: Exercise): Promise<Recording | undefined> {
    return (await this.unlessBroken(exercise.checkFile, this.recordExample(exercise))) ?? undefined;
  }

  /** The recipe's windows, for the gallery to draw. Empty where it does not start. */
  async picture(recipe: Recipe): Promise<Patch[]> {
    return (await this.unlessBroken(recipe.checkFile, this.recordPicture(recipe))) ?? [];
  }

  private readonly recordPicture = remembered((recipe: Recipe) => recordPicture(recipe, this.options.grader));

  private readonly recordExample = remembered(({ id, solution, checkFile, disk }: Exercise) =>
    this.options.grader.recordExample({ name: id, source: solution, checkFile, disk }),
  );

  private unlessBroken<T>(file: string, work: Promise<T>): Promise<T | undefined> {
    return work.catch((error: unknown) => void this.report(problemsOf(error, file)));
  }

  /** For a page to show: it names the file from its content folder, and says nothing of the server's own folders. */
  describe(problem: ContentProblem): string {
    const roots = [this.options.ownFolder ?? PACKAGE_ROOT, PACKAGE_ROOT];
    return roots.reduce(
      (text, root) => text.replaceAll(root + sep, ''),
      `${problem.file}:${problem.line}: ${problem.message}`,
    );
  }
}
