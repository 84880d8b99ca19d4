import { join } from 'node:path';
import type { Catalog, Exercise, Page } from '@/server/content/model';
import { PACKAGE_ROOT } from '@/server/paths';

export const fixture = (name: string) => join(PACKAGE_ROOT, 'tests/fixtures/classroom', name);
export const program = (code: string) => ({ entry: 'main.ts', files: { 'main.ts': code } });

export const DOUBLE = {
  right: program('export const double = (n: number) => n * 2;'),
  wrong: program('export const double = (n: number) => -n;'),
  /** Passes the open check only, and tries to smuggle the hidden one's input out. */
  prying: program(
    'export function double(n: number) { if (n < 0) { console.log(n); throw new Error(`got ${n}`); } return n * 2; }',
  ),
  endless: program('export function double() { while (true) {} }'),
};

const greeter = (text: string) =>
  program(`import * as sg from 'simplegui';
const window = sg.Window('Greeter', [[sg.Button('Greet')]]);
while ((await window.read())[0] !== sg.WIN_CLOSED) console.log('${text}');`);
export const GREET = { right: greeter('Hello'), wrong: greeter('Goodbye') };

function page(id: string, title: string): Page {
  return { id, title, summary: '', href: '', order: 0, keywords: [], folder: '', file: '', mdx: '' };
}

function exercise(labId: string, id: 'double' | 'greet', points: number): Exercise {
  const { wrong, right } = id === 'double' ? DOUBLE : GREET;
  return {
    ...page(id, id === 'double' ? 'Double' : 'Greet'),
    labId,
    points,
    starter: wrong,
    solution: program(`${right.files['main.ts']} // model answer`),
    disk: {},
    checkFile: fixture(`${id}.check.ts`),
    hiddenCheckFile: id === 'double' ? fixture('double.hidden.ts') : undefined,
  };
}

/** With the default settings, `basics` is worth 2 + 3 + 1 + 1 and `extra` 4 + 1. */
export const sampleCatalog = (): Catalog => ({
  chapters: [],
  labs: [
    {
      ...page('basics', 'Basics'),
      exercises: [exercise('basics', 'double', 2), exercise('basics', 'greet', 3)],
      checkpoints: [
        { number: 1, title: 'Numbers', exerciseIds: ['double'] },
        { number: 2, title: 'Everything', exerciseIds: ['double', 'greet'] },
      ],
    },
    {
      ...page('extra', 'Extra'),
      exercises: [exercise('extra', 'greet', 4)],
      checkpoints: [{ number: 1, title: 'Greeting', exerciseIds: ['greet'] }],
    },
  ],
});
