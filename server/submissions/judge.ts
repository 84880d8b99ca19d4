import type { Source } from '@/sandbox-runtime/protocol/program';
import { freshSeed } from '@/sandbox-runtime/protocol/random';
import type { Report } from '@/sandbox-runtime/protocol/results';
import type { Exercise } from '../content/model';
import { fullAllowance, type Grader } from '../grading';
import type { Results } from './model';

/** Two runs, so that nothing of a hidden check can be mistaken for something that a student may see. */
export interface Reports {
  open: Report;
  hidden: Report | null;
}

export async function judge(
  grader: Pick<Grader, 'grade'>,
  exercise: Exercise,
  { source, seed = freshSeed(), record }: { source: Source; seed?: number; record?: boolean },
): Promise<Reports> {
  // The limit on time is the whole submission's, so the hidden checks get what the open ones leave.
  const request = { source, record, name: exercise.id, disk: exercise.disk, allowance: fullAllowance() };
  const open = await grader.grade({ ...request, seed, checkFiles: [exercise.checkFile] });
  if (!open.passed || !exercise.hiddenCheckFile) return { open, hidden: null };
  return { open, hidden: await grader.grade({ ...request, seed: seed + 1, checkFiles: [exercise.hiddenCheckFile] }) };
}

export const hasPassed = ({ open, hidden }: Reports): boolean => open.passed && (hidden?.passed ?? true);

/** As one report, for someone who may see everything. */
export function joinReports({ open, hidden }: Reports): Report {
  return hidden ? { ...hidden, checks: [...open.checks, ...hidden.checks] } : open;
}

/** What failed, for staff to count. */
export function failuresOf({ open, hidden }: Reports): string[] {
  const namesIn = ({ passed, checks }: Report): string[] =>
    !passed && checks.length === 0
      ? ['The program compiles and runs']
      : checks.filter((check) => !check.passed).map(({ name }) => name);
  return [...namesIn(open), ...(hidden ? namesIn(hidden).map((name) => `${name} (hidden)`) : [])];
}

/** A student gets only a count of hidden checks. Even an error is withheld: a program can throw what it was given. */
export function resultsFor(reader: 'student' | 'staff', { open, hidden }: Reports): Results {
  const stopped = { name: 'The program runs to its end', passed: false, message: hidden?.problems.at(-1)?.message };
  const checks = hidden?.checks.length ? hidden.checks : [stopped];
  return {
    problems: open.problems,
    checks: open.checks,
    hidden: hidden && {
      passed: checks.filter(({ passed }) => passed).length,
      total: checks.length,
      checks: reader === 'staff' ? checks : null,
    },
  };
}
