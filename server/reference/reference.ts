import { readFileSync } from 'node:fs';
import type { Source } from '@/sandbox-runtime/protocol/program';
import { distPath } from '../paths';
import type { Documented, Entry, Reference } from './model';

export const readReference = (): Reference => JSON.parse(readFileSync(distPath('runtime/reference.json'), 'utf8'));

/** Everything on an entry's page that has an anchor of its own. */
export const membersOf = (entry: Entry): Documented[] => [
  ...entry.options,
  ...entry.properties,
  ...entry.methods.flatMap((method) => [method, ...method.options]),
];

/** The entries that a program calls, by any of their names. */
export function entriesUsedBy({ files }: Source, { entries }: Reference): Entry[] {
  const code = Object.values(files).join('\n');
  const used = {
    simplegui: new Set(code.match(/(?<=\bsg\.)\w+/g)),
    'simplegui/plot': new Set(code.includes('simplegui/plot') ? code.match(/\w+(?=\()/g) : []),
    'guilab/check': new Set(),
  };
  return entries.filter(({ module, name, aliases }) => [name, ...aliases].some((one) => used[module].has(one)));
}
