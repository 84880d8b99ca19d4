import { dirname, isAbsolute, join, relative } from 'node:path';
import type { Problem } from '@/sandbox-runtime/protocol/program';
import { readText } from '../text-files';
import type { ContentProblem, PlacedSource } from './model';

export class ContentError extends Error {
  constructor(readonly problems: ContentProblem[]) {
    super(problems.map((problem) => formatProblem(problem)).join('\n'));
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The problems that an error stands for. One that names no place of its own is put at `file` and `line`. */
export function problemsOf(error: unknown, file: string, line = 1): ContentProblem[] {
  if (error instanceof ContentError) return error.problems;
  const message = messageOf(error);
  // A checker's errors start with their own place.
  const [place, ownFile = '', ownLine = 1] = /^(.+?\.[jt]s)(?::(\d+))?: /.exec(message) ?? [];
  if (!place || !isAbsolute(ownFile)) return [{ file, line, message }];
  return [{ file: ownFile, line: Number(ownLine), message: message.slice(place.length) }];
}

/** A problem of a program, at its place on the author's disk. */
export function placeProblem(
  { message, location }: Problem,
  { source, file, offset = 0 }: PlacedSource,
): ContentProblem {
  if (location && location.file !== source.entry)
    return { file: join(dirname(file), location.file), line: location.line, message };
  return { file, line: offset + (location?.line ?? 1), message };
}

/** The first line of a file that contains `text`. */
export function lineWith(file: string, text: string): number | undefined {
  return (
    readText(file)
      .split('\n')
      .findIndex((line) => line.includes(text)) + 1 || undefined
  );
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
