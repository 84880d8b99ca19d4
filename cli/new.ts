import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ID_RULE, isId, type Place } from '@/server/content/read-pages';
import { NameTakenError, Scaffold } from '@/server/content/scaffold';
import { CommandError, UsageError } from './errors';

const DEFAULT_CHAPTER = 'more-recipes';

function planOf(kind: string | undefined, names: string[]): (scaffold: Scaffold) => Promise<Place> {
  const [first = '', second] = names;
  if (kind === 'recipe' && names.length <= 2) {
    return (scaffold) => (second ? scaffold.recipe(first, second) : scaffold.recipe(DEFAULT_CHAPTER, first));
  }
  if (kind === 'exercise' && second && names.length === 2) return (scaffold) => scaffold.exercise(first, second);
  if ((kind === 'lab' || kind === 'guide') && names.length === 1) return (scaffold) => scaffold[kind](first);
  throw new UsageError('Ask for one of: recipe CHAPTER/NAME, lab NAME, exercise LAB/NAME, guide NAME.');
}

export async function run(args: string[]): Promise<number> {
  const options = { content: { type: 'string', default: '.' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [kind, ...paths] = positionals;
  if (paths.length === 0) throw new UsageError('Say what to make, and give it a name.');
  const names = paths.flatMap((path) => path.replace(/[/\\]$/, '').split(/[/\\]/));
  const make = planOf(kind, names);
  const badName = names.find((name) => !isId(name));
  if (badName !== undefined) throw new UsageError(`"${badName}" cannot be a name. ${ID_RULE}`);

  const scaffold = await Scaffold.open(resolve(values.content));
  try {
    const { href } = await make(scaffold);
    for (const file of scaffold.written) console.log(relative('.', file));
    console.error(`\nSee it at ${href} with: guilab serve --content ${values.content}`);
    console.error(`Test it with: guilab verify ${values.content}`);
    return 0;
  } catch (error) {
    const isUsers = error instanceof NameTakenError || (error instanceof Error && 'syscall' in error);
    throw isUsers ? new CommandError((error as Error).message) : error;
  }
}
