import { parseArgs } from 'node:util';
import { ActionsError } from '@/sandbox-runtime/check/actions-file/error';
import { type FileAction, parseActions } from '@/sandbox-runtime/check/actions-file/format';
import { createGrader, readSource } from '@/server/grading';
import { readText } from '@/server/text-files';
import { parseCall } from './call';
import { CommandError, UsageError } from './errors';
import { formatProblem } from './problems';
import { parseSeed } from './seed';

function readActions(file: string): FileAction[] {
  try {
    return parseActions(readText(file));
  } catch (error) {
    throw error instanceof ActionsError ? new CommandError(`${file}: ${error.message}`) : error;
  }
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      actions: { type: 'string' },
      call: { type: 'string' },
      args: { type: 'string' },
      seed: { type: 'string' },
    },
  });
  const [file] = positionals;
  if (file === undefined || positionals.length > 1) throw new UsageError('Name one program to run.');
  const seed = parseSeed(values.seed);
  const call = parseCall(values.call, values.args);
  const source = readSource(file);
  const actions = values.actions === undefined ? [] : readActions(values.actions);

  const grader = createGrader({ threads: 1 });
  const result = await grader.run({ source, actions, call, seed }).finally(grader.close);
  process.stdout.write(result.out);
  process.stderr.write(result.err);
  for (const problem of result.problems) console.error(formatProblem(problem, file, source));
  if (result.actionsError) console.error(`${values.actions}: ${result.actionsError}`);
  return result.failed ? 1 : 0;
}
