import { build } from 'esbuild';
import { writeAsset } from './assets';
import { type BuildStep, ROOT } from './step';

/** Chart.js and our use of it, which a frame fetches only when a program draws a plot. */
export const chartStep: BuildStep = {
  name: 'chart',
  inputs: ['sandbox-runtime/view/plot'],
  packages: ['chart.js', 'esbuild'],
  output: 'dist/assets/manifest.json',
  async run() {
    const { outputFiles } = await build({
      absWorkingDir: ROOT,
      entryPoints: ['sandbox-runtime/view/plot/chart.ts'],
      bundle: true,
      format: 'cjs',
      target: 'es2022',
      minify: true,
      write: false,
    });
    for (const { contents } of outputFiles) await writeAsset('chart.js', contents);
  },
};
