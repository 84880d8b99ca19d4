import { basename } from 'node:path';
import { build } from 'esbuild';
import { writeAsset } from './assets';
import { ROOT, type BuildStep } from './step';

const ENTRIES = {
  pictures: 'sandbox-runtime/host/picture/picture.ts',
  // The frame's copy is a script to evaluate, which a page's own policy forbids.
  'pictures-chart': 'sandbox-runtime/view/plot/chart.ts',
};

/** The view as a module for pages, which draws the cookbook's gallery. */
export const picturesStep: BuildStep = {
  name: 'pictures',
  inputs: [
    'scripts/build/pictures.ts',
    'sandbox-runtime/host/picture',
    'sandbox-runtime/protocol',
    'sandbox-runtime/view',
  ],
  output: 'dist/assets/manifest.json',
  async run() {
    const { outputFiles } = await build({
      absWorkingDir: ROOT,
      entryPoints: ENTRIES,
      bundle: true,
      minify: true,
      format: 'esm',
      target: 'es2022',
      outdir: 'dist',
      write: false,
      define: { 'process.env.NODE_ENV': '"production"' },
    });
    for (const { path, contents } of outputFiles) await writeAsset(basename(path), contents);
  },
};
