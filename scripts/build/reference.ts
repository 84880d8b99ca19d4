import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ROOT, type BuildStep } from './step';

const OUTPUT = 'dist/runtime/reference.json';

/** The call reference, from the library's declarations and doc comments. */
export const referenceStep: BuildStep = {
  name: 'reference',
  inputs: [
    'dist/runtime/declarations.json',
    'scripts/build/reference',
    'server/content/prose',
    'sandbox-runtime/compile',
  ],
  output: OUTPUT,
  async run() {
    const { writeReference } = await import('./reference/entries');
    await writeFile(join(ROOT, OUTPUT), JSON.stringify(await writeReference()));
  },
};
