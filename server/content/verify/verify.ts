import { join } from 'node:path';
import { createGrader } from '../../grading';
import { PACKAGE_ROOT } from '../../paths';
import type { Reference } from '../../reference/model';
import { membersOf, readReference } from '../../reference/reference';
import type { ContentPage, ContentProblem } from '../model';
import { formatProblem, lineWith, problemsOf } from '../problems';
import { compileProse } from '../prose/compile';
import { remembered } from '../remembered';
import type { Shelf } from '../shelf';
import { readWelcome } from '../welcome';
import { brokenLinks, type Targets } from './links';
import { ProgramTrials } from './programs';
import { scopeOf } from './scope';
import { TypeErrors } from './types';

export interface Verdict {
  pages: ContentPage[];
  /** In order of file and line. */
  problems: ContentProblem[];
}

/** Enough to keep the grader's threads busy while this one checks types. */
const PAGES_AT_ONCE = 4;

const FIXED_PAGES = ['/', '/labs', '/guides', '/reference', '/playground'];

const SECTIONS_OF_AN_ENTRY = ['options', 'methods', 'recipes'];

const proseOf = remembered((page: ContentPage) => compileProse(page));

function targetsOf(shelf: Shelf, { entries, constants, types }: Reference): Targets {
  const targets: Targets = new Map([...FIXED_PAGES, ...shelf.broken.keys()].map((href) => [href, () => []]));
  targets.set('/recipes', () => [...shelf.chapters.values()].map(({ id }) => id));
  for (const page of shelf.pages)
    targets.set(page.href, async () => (await proseOf(page)).headings.map(({ id }) => id));
  const anchorsOf = (items: { href: string }[]): string[] => items.map(({ href }) => href.replace(/.*#/, ''));
  for (const entry of entries) targets.set(entry.href, () => [...SECTIONS_OF_AN_ENTRY, ...anchorsOf(membersOf(entry))]);
  targets.set('/reference/constants', () => anchorsOf(constants));
  targets.set('/reference/types', () => anchorsOf(types));
  return targets;
}

async function verifyPage(page: ContentPage, trials: ProgramTrials, targets: Targets): Promise<ContentProblem[]> {
  const prose = await proseOf(page);
  const problems = [...prose.problems, ...(await brokenLinks(page, prose, targets))];
  try {
    for (const program of prose.programs) problems.push(...(await trials.starts(program)));
    if ('source' in page) problems.push(...(await trials.recipe(page)));
    if ('solution' in page) {
      const failures = await trials.exercise(page);
      problems.push(...failures);
      if (failures.length === 0) problems.push(...(await trials.showing(page, prose.exampleLine)));
    }
  } catch (error) {
    problems.push(...problemsOf(error, page.file));
  }
  return problems;
}

/** The program of the home page, and the examples of the reference. */
async function verifyOwnPrograms({ entries }: Reference, trials: ProgramTrials): Promise<ContentProblem[]> {
  const examples = entries.flatMap(({ name, file, examples }) =>
    examples.map(async ({ source }) => {
      const problems = await trials.starts({ source, file: join(PACKAGE_ROOT, file) });
      return problems.map((problem) => ({
        ...problem,
        line: lineWith(problem.file, `function ${name}`) ?? 1,
        message: `In the @example of ${name}: ${problem.message}`,
      }));
    }),
  );
  return (await Promise.all([trials.starts(readWelcome()), ...examples])).flat();
}

/** Finds every problem of the content at `path`, which is a content folder or any part of one. */
export async function verify(path: string, seed: number): Promise<Verdict> {
  const { shelf, covers } = await scopeOf(path);
  const pages = shelf.pages.filter(({ file }) => covers(file));
  const problems = [...shelf.broken.values()].flat().filter(({ file }) => covers(file));
  const reference = readReference();
  const targets = targetsOf(shelf, reference);

  const grader = createGrader();
  try {
    const trials = new ProgramTrials(grader, new TypeErrors(), seed);
    const waiting = pages.values();
    const work = async (): Promise<void> => {
      for (const page of waiting) problems.push(...(await verifyPage(page, trials, targets)));
    };
    await Promise.all(Array.from({ length: PAGES_AT_ONCE }, work));
    if (path === PACKAGE_ROOT) problems.push(...(await verifyOwnPrograms(reference, trials)));
  } finally {
    await grader.close();
  }

  const distinct = [...new Map(problems.map((problem) => [formatProblem(problem), problem])).values()];
  return { pages, problems: distinct.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line) };
}
