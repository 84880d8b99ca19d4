import { parseArgs } from 'node:util';
import { Refusal } from '@/server/refusal';
import type { RosterField, RosterLayout } from '@/server/rosters/model';
import { readRoster } from '@/server/rosters/read';
import { readBytes } from '@/server/text-files';
import { CommandError, UsageError } from './errors';

const OPTIONS = { columns: { type: 'string' }, 'header-line': { type: 'string' } } as const;

const FIELDS = new Map<string, RosterField>([
  ['name', 'name'],
  ['first', 'firstName'],
  ['last', 'lastName'],
  ['id', 'institutionId'],
  ['email', 'email'],
  ['section', 'section'],
]);

function parseLayout(list: string, headerLine = '1'): RosterLayout {
  if (!/^\d+$/.test(headerLine)) throw new UsageError('--header-line takes a line number, or 0 for no headings.');
  const columns: RosterLayout['columns'] = {};
  for (const [index, word] of list.split(',').entries()) {
    const field = FIELDS.get(word.trim());
    if (field) columns[field] = index;
    else if (word.trim() !== '')
      throw new UsageError(`A column is one of ${[...FIELDS.keys()].join(', ')}, or empty; not "${word}".`);
  }
  return { columns, headerLine: Number(headerLine) };
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [file] = positionals;
  if (!file || positionals.length > 1) throw new UsageError('Name one roster file.');
  if (values['header-line'] && !values.columns) throw new UsageError('--header-line goes with --columns.');
  const layout = values.columns ? parseLayout(values.columns, values['header-line']) : undefined;

  const reading = await readRoster(readBytes(file), layout).catch((error: unknown) => {
    throw error instanceof Refusal ? new CommandError(`${file}: ${error.message}`) : error;
  });
  if (reading.kind === 'unclear') {
    throw new CommandError(
      `${file}: ${reading.reason} Rename the headings, or list the columns, as in --columns name,id,email.`,
    );
  }
  const students = reading.rows.map(({ name, institutionId, email }) => ({ name, id: institutionId, email }));
  console.log(JSON.stringify(students, null, 2));
  for (const { line, message } of reading.problems) console.error(`${file}, line ${line}: ${message}`);
  return reading.problems.length > 0 ? 1 : 0;
}
