import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Searched for, because this code runs both from its source file and from a bundle under dist/.
function findRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) || dirname(folder) === folder ? folder : findRoot(dirname(folder));
}

/** Where guilab is installed. Nothing is written here at run time. */
export const PACKAGE_ROOT = findRoot(dirname(fileURLToPath(import.meta.url)));

export const distPath = (...parts: string[]): string => join(PACKAGE_ROOT, 'dist', ...parts);
