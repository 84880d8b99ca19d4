import * as esbuild from 'esbuild';
import { WITHOUT_ASYNC } from '@/sandbox-runtime/host/quickjs/lower';
import { type BuildStep, ROOT } from './step';

const OPTIONS = {
  absWorkingDir: ROOT,
  bundle: true,
  format: 'iife',
  target: 'es2022',
  minify: true,
  legalComments: 'none',
  logLevel: 'warning',
} satisfies esbuild.BuildOptions;

/** The library, once for each engine. */
export const runtimeStep: BuildStep = {
  name: 'runtime',
  inputs: [
    'sandbox-runtime/gui',
    'sandbox-runtime/protocol',
    'sandbox-runtime/host/worker.ts',
    'sandbox-runtime/host/browser/pace.ts',
    'sandbox-runtime/host/quickjs',
    'scripts/build/runtime.ts',
  ],
  output: 'dist/runtime/quickjs.js',
  async run() {
    await esbuild.build({
      ...OPTIONS,
      entryPoints: ['sandbox-runtime/host/worker.ts'],
      outfile: 'dist/runtime/worker.js',
    });
    await esbuild.build({
      ...OPTIONS,
      entryPoints: ['sandbox-runtime/host/quickjs/guest.ts'],
      outfile: 'dist/runtime/quickjs.js',
      supported: WITHOUT_ASYNC,
    });
  },
};
