import { join } from 'node:path';
import { readSource } from '../grading';
import { PACKAGE_ROOT } from '../paths';
import type { PlacedSource } from './model';

/** The program on the home page. */
export function readWelcome(): PlacedSource {
  const file = join(PACKAGE_ROOT, 'content/welcome.ts');
  return { source: readSource(file), file };
}
