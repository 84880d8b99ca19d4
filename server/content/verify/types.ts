import { existsSync } from 'node:fs';
import { dirname, join, parse, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { readText } from '../../text-files';
import { createTypeChecker } from '../../type-check';
import type { ContentProblem, PlacedSource } from '../model';
import { placeProblem } from '../problems';

/** Finds the type errors that the editor would show. */
export class TypeErrors {
  private readonly check = createTypeChecker();

  ofProgram(program: PlacedSource): ContentProblem[] {
    return this.check(program.source).map((problem) => placeProblem(problem, program));
  }

  /** Unlike a program, a checker may import from the folders above its own. */
  ofChecker(file: string): ContentProblem[] {
    const texts = new Map([[file, readText(file)]]);
    for (const [importer, text] of texts) {
      for (const { fileName } of ts.preProcessFile(text).importedFiles.filter((one) => one.fileName.startsWith('.'))) {
        const path = resolve(dirname(importer), fileName).replace(/\.[jt]s$/, '');
        const found = [`${path}.ts`, join(path, 'index.ts')].find((candidate) => existsSync(candidate));
        if (found && !texts.has(found)) texts.set(found, readText(found));
      }
    }
    const { root } = parse(file);
    const nameOf = (path: string): string => relative(root, path).replaceAll(sep, '/');
    const paths = new Map([...texts.keys()].map((path) => [nameOf(path), path]));
    const files = Object.fromEntries([...texts].map(([path, text]) => [nameOf(path), text]));
    return this.check({ entry: nameOf(file), files }).map(({ message, location }) => ({
      file: paths.get(location?.file ?? '') ?? file,
      line: location?.line ?? 1,
      message,
    }));
  }
}
