import { LIMITS } from '../protocol/limits';
import type { Location, Problem, Source } from '../protocol/program';
import { normalizeText } from '../protocol/text-bytes';

export { normalizeText };

export function normalizeSource({ entry, files }: Source): Source {
  return { entry, files: Object.fromEntries(Object.entries(files).map(([name, text]) => [name, normalizeText(text)])) };
}

/** Each of the compiler's messages carries its whole line, so a long line of many statements could fill the memory. */
function findCrowdedLine(files: Source['files']): Location | undefined {
  let weight = 0;
  for (const [file, text] of Object.entries(files)) {
    for (const [index, line] of normalizeText(text).split('\n').entries()) {
      weight += line.length * (line.match(/[,;=(}]/g)?.length ?? 0);
      if (weight > LIMITS.crowding) return { file, line: index + 1, column: 1 };
    }
  }
  return undefined;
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
  const location = findCrowdedLine(files);
  return (
    location && {
      ...refuse('Too much code is packed into very long lines.'),
      hint: 'Break them into shorter ones.',
      location,
    }
  );
}
