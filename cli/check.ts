import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Source } from '@/sandbox-runtime/protocol/program';
import type { Report } from '@/sandbox-runtime/protocol/results';
import type { Exercise } from '@/server/content/model';
import { Shelf } from '@/server/content/shelf';
import { CheckerError, createGrader, readSource } from '@/server/grading';
import { PACKAGE_ROOT } from '@/server/paths';
import { joinReports, judge } from '@/server/submissions/judge';
import { CommandError, UsageError } from './errors';
import { formatProblem } from './problems';
import { parseSeed } from './seed';

async function findExercise(name: string, ownFolder: string | undefined): Promise<Exercise> {
  const ours = await Shelf.read(PACKAGE_ROOT);
  const shelf = ownFolder === undefined ? ours : ours.under(await Shelf.read(resolve(ownFolder), ours));
  const href = `/labs/${name}`;
  const exercise = shelf.exercises.get(href);
  if (exercise) return exercise;
  const [problem] = shelf.broken.get(href) ?? [];
  if (problem) throw new CommandError(`${problem.file}:${problem.line}: ${problem.message}`);
  const known = shelf.catalog().labs.flatMap(({ id, exercises }) => exercises.map((one) => `  ${id}/${one.id}`));
  throw new UsageError(`There is no exercise "${name}". There are:\n${known.join('\n')}`);
}

function printReport({ checks, problems }: Report, file: string, source: Source): void {
  for (const problem of problems) console.error(formatProblem(problem, file, source));
  for (const { name, passed, message, problem } of checks) {
    console.log(passed ? `PASS  ${name}` : `FAIL  ${name}\n      ${message}`);
    if (problem) console.error(formatProblem(problem, file, source));
  }
  if (checks.length > 0)
    console.log(`${checks.filter(({ passed }) => passed).length} of ${checks.length} checks passed.`);
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { json: { type: 'boolean' }, content: { type: 'string' }, seed: { type: 'string' } },
  });
  const [name, file] = positionals;
  if (name === undefined || file === undefined || positionals.length > 2)
    throw new UsageError('Name an exercise and a file.');
  const seed = parseSeed(values.seed);
  const exercise = await findExercise(name, values.content);
  const source = readSource(file);

  const grader = createGrader({ threads: 1 });
  try {
    const report = joinReports(await judge(grader, exercise, { source, seed }));
    if (values.json) console.log(JSON.stringify(report, null, 2));
    else printReport(report, file, source);
    return report.passed ? 0 : 1;
  } catch (error) {
    throw error instanceof CheckerError ? new CommandError(error.message) : error;
  } finally {
    await grader.close();
  }
}
