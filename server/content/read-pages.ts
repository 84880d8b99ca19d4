import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, dirname, join, relative, sep } from 'node:path';
import type { Disk, Source } from '@/sandbox-runtime/protocol/program';
import { readSource } from '../grading';
import { didYouMean } from './did-you-mean';
import { filesUnder } from './folders';
import { exerciseSchema, labSchema, pageSchema, readMdx } from './front-matter';
import type { Chapter, ContentProblem, Exercise, Guide, Lab, Page, Recipe } from './model';
import { ContentError } from './problems';

/** Where a page stands, which is known even when its file is broken. */
export type Place = Pick<Page, 'id' | 'href' | 'folder' | 'file'>;

const inFolder = (folder: string, hrefPrefix: string, fileName = 'page.mdx'): Place => {
  const id = basename(folder);
  return { id, href: hrefPrefix + id, folder, file: join(folder, fileName) };
};

export const placeOf = {
  chapter: (folder: string): Place => inFolder(folder, '/recipes#', 'chapter.mdx'),
  recipe: (folder: string): Place => inFolder(folder, '/recipes/'),
  lab: (folder: string): Place => inFolder(folder, '/labs/'),
  exercise: (folder: string): Place => inFolder(folder, `/labs/${basename(dirname(folder))}/`),
  guide(file: string): Place {
    const id = basename(file, '.mdx');
    return { id, href: `/guides/${id}`, folder: dirname(file), file };
  },
};

export const isId = (name: string): boolean => /^[a-z0-9]+(-[a-z0-9]+)*$/.test(name);

export const ID_RULE = 'It becomes part of an address, so use only small letters, digits and hyphens, as in my-page.';

function checkPlace({ id, folder, file }: Place, ...needed: string[]): void {
  const missing = [basename(file), ...needed].filter((name) => !existsSync(join(folder, name)));
  const messages = missing.map((name) => `This folder needs a file named ${name}.`);
  if (!isId(id)) messages.push(`"${id}" cannot be a name. ${ID_RULE}`);
  if (messages.length > 0) throw new ContentError(messages.map((message) => ({ file, line: 1, message })));
}

/** The files that a program starts with. */
export async function readDisk(folder: string): Promise<Disk> {
  const root = join(folder, 'files');
  const files = (await filesUnder(root)).map(async (path) => [
    `/${relative(root, path).replaceAll(sep, '/')}`,
    await readFile(path, 'base64'),
  ]);
  return Object.fromEntries(await Promise.all(files));
}

/** A starter, a solution or a wrong answer, under the one file name that the student sees. */
export function readAnswer(exerciseId: string, file: string): Source {
  const source = readSource(file);
  const { [source.entry]: text = '', ...others } = source.files;
  const entry = `${exerciseId}.ts`;
  return entry in others ? source : { entry, files: { [entry]: text, ...others } };
}

export async function readGuide(place: Place): Promise<Guide> {
  checkPlace(place);
  const { fields, mdx } = readMdx(place.file, pageSchema);
  return { ...place, ...fields, mdx };
}

export const readChapter = async (place: Place): Promise<Chapter> => ({ ...(await readGuide(place)), recipes: [] });

export async function readRecipe(place: Place): Promise<Recipe> {
  const { folder } = place;
  checkPlace(place, 'main.ts', 'check.ts');
  return {
    ...(await readGuide(place)),
    chapterId: basename(dirname(folder)),
    source: readSource(join(folder, 'main.ts')),
    disk: await readDisk(folder),
    checkFile: join(folder, 'check.ts'),
  };
}

/** Whether students must not see the file at `path`, which is relative to an exercise or its lab. */
export const isSecret = (path: string): boolean => /(^|[/\\])((solution|hidden)\.ts$|wrong[/\\])/i.test(path);

export async function readExercise(place: Place): Promise<Exercise> {
  const { id, folder, file } = place;
  checkPlace(place, 'starter.ts', 'solution.ts', 'check.ts');
  const { fields, mdx } = readMdx(file, exerciseSchema);
  const starterFile = join(folder, 'starter.ts');
  const starter = readAnswer(id, starterFile);
  const leaked = Object.keys(starter.files).find((name) => name !== starter.entry && isSecret(name));
  if (leaked) {
    const message = `The starter imports ${leaked}, which students must not see.`;
    throw new ContentError([{ file: starterFile, line: 1, message }]);
  }
  const hiddenCheckFile = join(folder, 'hidden.ts');
  return {
    ...place,
    ...fields,
    mdx,
    labId: basename(dirname(folder)),
    starter,
    solution: readAnswer(id, join(folder, 'solution.ts')),
    disk: await readDisk(folder),
    checkFile: join(folder, 'check.ts'),
    ...(existsSync(hiddenCheckFile) && { hiddenCheckFile }),
  };
}

/** `exerciseIds` are all its folders, so that one broken exercise neither breaks the lab nor renumbers checkpoints. */
export async function readLab(place: Place, exerciseIds: string[]): Promise<Lab> {
  checkPlace(place);
  const { fields, mdx, problemAt } = readMdx(place.file, labSchema);
  const problems: ContentProblem[] = [];
  const covered = new Set<string>();
  const checkpoints = fields.checkpoints.map(({ title, exercises }, index) => {
    for (const [position, id] of exercises.entries()) {
      const report = (message: string): number =>
        problems.push(problemAt(['checkpoints', index, 'exercises', position], message));
      if (!exerciseIds.includes(id)) report(`This lab has no exercise "${id}".${didYouMean(id, exerciseIds)}`);
      else if (covered.has(id)) report(`The exercise "${id}" is in a checkpoint already.`);
      covered.add(id);
    }
    return { number: index + 1, title, exerciseIds: exercises };
  });
  if (problems.length > 0) throw new ContentError(problems);
  return { ...place, ...fields, mdx, checkpoints, exercises: [] };
}
