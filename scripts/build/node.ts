import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import { type BuildStep, ROOT } from './step';

/** The command line, the server and the grading thread. */
export const nodeStep: BuildStep = {
  name: 'node',
  inputs: ['cli', 'server', 'sandbox-runtime', 'scripts/build/node.ts'],
  output: 'dist/node/guilab.js',
  async run() {
    await rm(join(ROOT, 'dist/node'), { recursive: true, force: true });
    await esbuild.build({
      absWorkingDir: ROOT,
      entryPoints: { guilab: 'cli/main.ts', 'grading-thread': 'server/grading/thread.ts' },
      outdir: 'dist/node',
      bundle: true,
      splitting: true,
      packages: 'external',
      format: 'esm',
      platform: 'node',
      target: 'node20',
      logLevel: 'warning',
    });
  },
};
