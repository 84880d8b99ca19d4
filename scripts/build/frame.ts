import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { writeAsset } from './assets';
import { ROOT, type BuildStep } from './step';

/** Programs are evaluated, and their workers inherit this policy. No source in it can reach the network. */
const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval' blob:",
  'worker-src blob:',
  "style-src 'unsafe-inline'",
  'img-src data: blob:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** The sandboxed frame, as one file that holds the view and the library. */
export const frameStep: BuildStep = {
  name: 'frame',
  inputs: [
    'scripts/build/frame.ts',
    'sandbox-runtime/protocol',
    'sandbox-runtime/view',
    'sandbox-runtime/check',
    'sandbox-runtime/host/browser',
    'dist/runtime/worker.js',
  ],
  packages: ['esbuild', 'valibot', 'omggif', '@floating-ui/dom', '@tanstack/virtual-core'],
  output: 'dist/assets/manifest.json',
  async run() {
    const { outputFiles } = await build({
      absWorkingDir: ROOT,
      entryPoints: ['sandbox-runtime/host/browser/frame.ts'],
      bundle: true,
      minify: true,
      format: 'iife',
      target: 'es2022',
      outdir: 'dist',
      write: false,
      define: { 'process.env.NODE_ENV': '"production"' },
    });
    const built = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
    const library = await readFile(join(ROOT, 'dist/runtime/worker.js'), 'utf8');
    const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Program windows</title>
<style>${built('.css')}</style>
<body>
<script type="application/json" id="library">${JSON.stringify(library).replace(/<(?=[/!])/g, '\\u003c')}</script>
<script>${built('.js')}</script>
</html>
`;
    await writeAsset('frame.html', page);
  },
};
