import { dirname, join } from 'node:path';
import type { Location, Problem, Source } from '@/sandbox-runtime/protocol/program';

/** A problem as the terminal shows it. `mainFile` is the path that the user gave, so that an editor can follow it. */
export function formatProblem(problem: Problem, mainFile: string, source: Source): string {
  const { severity, message, hint, recipe, location, callers = [] } = problem;
  const place = ({ file, line }: Location): string =>
    `${file === source.entry ? mainFile : join(dirname(mainFile), file)}:${line}`;
  const callPlaces = [...new Set(callers.map(place))].filter((one) => !location || one !== place(location));
  const details = [hint, ...callPlaces.map((one) => `called from ${one}`), recipe && `See /recipes/${recipe}`];
  const heading = `${location ? place(location) : mainFile}: ${severity}: ${message}`;
  return [heading, ...details.flatMap((detail) => (detail ? `  ${detail}` : []))].join('\n');
}
