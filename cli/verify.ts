import { existsSync, realpathSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { counted } from '@/sandbox-runtime/check/wording';
import { formatProblem } from '@/server/content/problems';
import { isContentFolder } from '@/server/content/verify/scope';
import { verify } from '@/server/content/verify/verify';
import { PACKAGE_ROOT } from '@/server/paths';
import { CommandError, UsageError } from './errors';
import { parseSeed } from './seed';

export async function run(args: string[]): Promise<number> {
  const options = { seed: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length > 1) throw new UsageError('Give one folder at most.');
  const seed = parseSeed(values.seed) ?? 1;
  const path = positionals[0] ?? (isContentFolder('.') || existsSync('page.mdx') ? '.' : PACKAGE_ROOT);
  if (!existsSync(path)) throw new CommandError(`There is no folder ${path}.`);

  const { pages, problems } = await verify(realpathSync(path), seed);
  if (pages.length + problems.length === 0) {
    throw new CommandError(`There is no content in ${path}. A content folder holds recipes/, labs/ or guides/.`);
  }

  for (const problem of problems) console.error(formatProblem(problem));
  const having = (field: string): number => pages.filter((page) => field in page).length;
  const tried = `${counted(having('source'), 'recipe')} and ${counted(having('solution'), 'exercise')}`;
  console.error(`Verified ${counted(pages.length, 'page')}, with ${tried}: ${counted(problems.length, 'problem')}.`);
  return problems.length === 0 ? 0 : 1;
}
