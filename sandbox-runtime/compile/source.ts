import { LIMITS } from '../protocol/limits';
import type { Problem, Source } from '../protocol/program';
import { normalizeText } from '../protocol/text-bytes';

export { normalizeText };

export function normalizeSource({ entry, files }: Source): Source {
  return { entry, files: Object.fromEntries(Object.entries(files).map(([name, text]) => [name, normalizeText(text)])) };
}

/** Why this cannot be a program at all, if so. */
export function checkSource({ entry, files }: Source): Problem | undefined {
  const refuse = (message: string): Problem => ({ severity: 'error', message });
  const texts = Object.values(files);
  const size = texts.reduce((sum, text) => sum + text.length, 0);
  if (!Object.hasOwn(files, entry)) return refuse(`The program's main file, ${entry}, is missing.`);
  if (texts.length > LIMITS.sourceFiles) {
    return refuse(`The program has ${texts.length} files, and the limit is ${LIMITS.sourceFiles}.`);
  }
  if (size > LIMITS.sourceSize)
    return refuse(`The program has ${size} characters, and the limit is ${LIMITS.sourceSize}.`);
  return undefined;
}
