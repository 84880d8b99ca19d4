import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export interface BuildStep {
  name: string;
  /** Files and folders, from the project's root. The step runs again when one of them changes. */
  inputs: string[];
  /** Installed packages whose version the output depends on. Without this, any change of the lock file counts. */
  packages?: string[];
  /** A file that the step writes. The step runs again when it is missing. */
  output: string;
  run(): Promise<void>;
}
