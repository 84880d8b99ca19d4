import * as v from 'valibot';
import { LIMITS } from '@/sandbox-runtime/protocol/limits';
import type { Location, Source } from '@/sandbox-runtime/protocol/program';

const FILE_NAME = /^([\p{L}\p{N}_][\p{L}\p{N}_.-]*\/)*[\p{L}\p{N}_][\p{L}\p{N}_.-]*\.(ts|js|json)$/u;

export const sourceSchema = v.pipe(
  v.object({ entry: v.string(), files: v.record(v.string(), v.string()) }),
  v.check(({ entry, files }) => Object.hasOwn(files, entry)),
);

export function sameSource(a: Source, b: Source): boolean {
  const names = Object.keys(a.files);
  const sameFiles = names.length === Object.keys(b.files).length && names.every((n) => a.files[n] === b.files[n]);
  return a.entry === b.entry && sameFiles;
}

export const sourceSize = (source: Source): number =>
  Object.values(source.files).reduce((size, text) => size + text.length, 0);

/** The entry first, then the others as they were added. */
export const fileNames = ({ entry, files }: Source): string[] => [
  entry,
  ...Object.keys(files).filter((name) => name !== entry),
];

export const withFile = (source: Source, name: string, text: string): Source => ({
  ...source,
  files: { ...source.files, [name]: text },
});

export const withoutFile = (source: Source, name: string): Source => ({
  ...source,
  files: Object.fromEntries(Object.entries(source.files).filter(([other]) => other !== name)),
});

export const withFileRenamed = (source: Source, from: string, to: string): Source => ({
  entry: source.entry === from ? to : source.entry,
  files: Object.fromEntries(Object.entries(source.files).map(([name, text]) => [name === from ? to : name, text])),
});

/** Puts `text` in place of the characters at `location`. */
export function withFix(source: Source, { file, line, column, length = 0 }: Location, text: string): Source {
  const old = source.files[file] ?? '';
  const start = old.split('\n', line - 1).reduce((offset, above) => offset + above.length + 1, column - 1);
  return withFile(source, file, old.slice(0, start) + text + old.slice(start + length));
}

/** Why a file cannot have this name beside the `others`, or `null` if it can. */
export function fileNameFault(name: string, others: string[]): string | null {
  if (!FILE_NAME.test(name) || name.length > 100) {
    return `“${name}” cannot be a file’s name. Use letters, digits and hyphens, and end with .ts, as in shapes.ts.`;
  }
  // Downloads land on disks that ignore case.
  const taken = others.find((other) => other.toLowerCase() === name.toLowerCase());
  if (taken) return `There is already a file named ${taken}.`;
  return others.length >= LIMITS.sourceFiles ? `A program can have at most ${LIMITS.sourceFiles} files.` : null;
}

/** Why source from outside cannot be opened, or `null` if it can. */
export function sourceFault(source: Source): string | null {
  if (sourceSize(source) > LIMITS.sourceSize) {
    return `A program can have at most ${LIMITS.sourceSize.toLocaleString('en')} characters.`;
  }
  const names = Object.keys(source.files).slice(0, LIMITS.sourceFiles + 1);
  return names.map((name, index) => fileNameFault(name, names.slice(0, index))).find(Boolean) ?? null;
}
