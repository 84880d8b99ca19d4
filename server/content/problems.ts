import { isAbsolute, relative } from 'node:path';
import type { ContentProblem } from './model';

export class ContentError extends Error {
  constructor(readonly problems: ContentProblem[]) {
    super(problems.map((problem) => formatProblem(problem)).join('\n'));
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The problems that an error stands for. One that names no place of its own is put at `file` and `line`. */
export function problemsOf(error: unknown, file: string, line = 1): ContentProblem[] {
  return error instanceof ContentError ? error.problems : [{ file, line, message: messageOf(error) }];
}

/** Whether `path` is `folder` or lies under it. */
export function isWithin(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return !/^\.\.([/\\]|$)/.test(steps) && !isAbsolute(steps);
}

/** `FILE:LINE: message`, which editors and terminals turn into a link. */
export function formatProblem({ file, line, message }: ContentProblem): string {
  return `${isWithin(process.cwd(), file) ? relative(process.cwd(), file) || '.' : file}:${line}: ${message}`;
}
