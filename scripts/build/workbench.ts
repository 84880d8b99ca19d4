import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { writeAsset } from './assets';
import { bundleAsset } from './bundle-asset';
import { ROOT, type BuildStep } from './step';

/** The compiler as browsers run it. */
export const compilerStep: BuildStep = {
  name: 'compiler',
  inputs: [
    'app/workbench/run/compiler-worker.ts',
    'sandbox-runtime/compile',
    'sandbox-runtime/protocol',
    'scripts/build/workbench.ts',
  ],
  output: 'dist/assets/manifest.json',
  async run() {
    await bundleAsset('compiler-worker', 'app/workbench/run/compiler-worker.ts');
    await writeAsset('esbuild.wasm', await readFile(join(ROOT, 'node_modules/esbuild-wasm/esbuild.wasm')));
  },
};

/** The script and styles of an exported program's page. */
export const playerStep: BuildStep = {
  name: 'player',
  inputs: [
    ...['export', 'run', 'observable.ts', 'retryable.ts'].map((path) => `app/workbench/${path}`),
    ...['compile', 'host/browser', 'protocol'].map((path) => `sandbox-runtime/${path}`),
    'app/tokens.css',
    'scripts/build/workbench.ts',
  ],
  output: 'dist/assets/manifest.json',
  run: () => bundleAsset('player', 'app/workbench/export/player.ts'),
};
