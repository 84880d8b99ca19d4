import type { Problem } from '../protocol/program';
import { findForeignNames, findSnakeCase } from './mistakes/foreign-names';
import { libraryUse } from './mistakes/library-use';
import { findMissingAwaits } from './mistakes/missing-await';
import { findMissingCommas } from './mistakes/missing-comma';
import { findPastedCharacters } from './mistakes/pasted-characters';
import { exposeScopes } from './scopes';
import { parseFile } from './syntax';

/** A file as the bundler should read it, and the mistakes in it that the bundler would miss or explain badly. */
export interface Prepared {
  contents: string;
  problems: Problem[];
}

const MAX_PROBLEMS = 20;

export function prepareFile(name: string, text: string): Prepared {
  if (name.endsWith('.json')) return { contents: text, problems: [] };
  const file = parseFile(name, text);
  if (!file) return { contents: text, problems: findPastedCharacters({ name, text }) };
  const library = libraryUse(file);
  const problems = [
    ...findMissingCommas(file, library),
    ...findMissingAwaits(file, library),
    ...findForeignNames(file),
    ...findSnakeCase(file, library),
    ...findPastedCharacters(file),
  ];
  return { contents: exposeScopes(file), problems: problems.slice(0, MAX_PROBLEMS) };
}
