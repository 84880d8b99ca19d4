import type { Problem } from './program';

const sameLine = (a: Problem, b: Problem): boolean =>
  a.location?.file === b.location?.file && a.location?.line === b.location?.line;

/** Adds a problem to a list. An error that the compiler foresaw takes the place of its warning, and keeps its fix. */
export function withProblem(problems: Problem[], problem: Problem): Problem[] {
  const foreseen = problems.find(
    (old) =>
      problem.severity === 'error' &&
      old.severity === 'warning' &&
      (old.message === problem.message ? sameLine(old, problem) : old.fix && old.hint === problem.hint),
  );
  if (foreseen)
    return [
      ...problems.filter((old) => old !== foreseen),
      { ...problem, location: foreseen.location, fix: foreseen.fix },
    ];
  return problems.some((old) => old.message === problem.message && sameLine(old, problem))
    ? problems
    : [...problems, problem];
}
