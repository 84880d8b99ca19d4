import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'esbuild';
import { LANGUAGE_LIB } from '@/sandbox-runtime/typing/options';
import { bundleAsset } from './bundle-asset';
import { ROOT, type BuildStep } from './step';

const FOLDER = 'app/workbench/editor/monaco';

/** The language's declarations and those that they refer to, by file name. */
function languageLibs(): Record<string, string> {
  const libs: Record<string, string> = {};
  const names = new Set([LANGUAGE_LIB]);
  for (const name of names) {
    const text = readFileSync(join(ROOT, 'node_modules/typescript/lib', name), 'utf8');
    libs[name] = text;
    for (const [, lib] of text.matchAll(/<reference lib="(.+?)"/g)) names.add(`lib.${lib}.d.ts`);
  }
  return libs;
}

/** Swaps Monaco's copy of TypeScript for the one that `guilab verify` uses, and leaves out the 3 MB that describe a DOM. */
const projectTypeScript: Plugin = {
  name: 'project-typescript',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]lib[\\/]typescriptServices\.js$/ }, ({ path }) => ({
      contents: `import ts from 'typescript'; export const typescript = ts, { createLanguageService, ScriptKind } = ts;`,
      resolveDir: dirname(path),
    }));
    bundler.onLoad({ filter: /[\\/]typescript[\\/]lib[\\/]lib\.js$/ }, () => ({
      contents: `export const libFileMap = ${JSON.stringify(languageLibs())};`,
    }));
  },
};

/** Monaco's TypeScript mode imports every feature of the editor by way of this file. features.ts chooses instead. */
const chosenFeatures: Plugin = {
  name: 'chosen-features',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]internal[\\/]common[\\/]workers\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/^import '.*';$/gm, ''),
    }));
  },
};

export const editorStep: BuildStep = {
  name: 'editor',
  inputs: [
    FOLDER,
    'sandbox-runtime/typing',
    'sandbox-runtime/compile/source.ts',
    'sandbox-runtime/protocol',
    'scripts/build/editor.ts',
  ],
  packages: ['monaco-editor', 'typescript', 'colord', 'fastest-levenshtein'],
  output: 'dist/assets/manifest.json',
  async run() {
    await bundleAsset('editor', `${FOLDER}/index.ts`, {
      format: 'esm',
      loader: { '.ttf': 'dataurl' },
      plugins: [chosenFeatures],
    });
    await bundleAsset('editor-worker', 'node_modules/monaco-editor/esm/vs/editor/editor.worker.js');
    await bundleAsset('typescript-worker', `${FOLDER}/typescript-worker.ts`, { plugins: [projectTypeScript] });
  },
};
