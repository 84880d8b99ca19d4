import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as esbuild from 'esbuild';
import { createCompiler } from '@/sandbox-runtime/compile/compiler';
import { candidatesFor, joinImport } from '@/sandbox-runtime/compile/imports';
import { LIMITS } from '@/sandbox-runtime/protocol/limits';
import type { Compiled, Source } from '@/sandbox-runtime/protocol/program';
import { readText } from '../text-files';

const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?\s*['"](\.\.?\/[^'"\n]*)['"]/g;

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** A main file and the `.ts`, `.js` and `.json` files that it imports, from its own folder and below only. */
export function readSource(entryFile: string): Source {
  const folder = dirname(entryFile);
  const entry = basename(entryFile);
  const files = new Map([[entry, readText(entryFile)]]);
  for (const [importer, text] of files) {
    for (const [, path = ''] of text.matchAll(RELATIVE_IMPORT)) {
      const name = joinImport(importer, path);
      const candidates = name === null ? [] : candidatesFor(name).filter((one) => /\.(ts|js|json)$/.test(one));
      const file = candidates.find((one) => isFile(join(folder, one)));
      if (file && !files.has(file) && files.size <= LIMITS.sourceFiles) files.set(file, readText(join(folder, file)));
    }
  }
  return { entry, files: Object.fromEntries(files) };
}

/** Compiles with a context of its own, since one that is kept would keep the process alive. */
export async function compileSource(source: Source): Promise<Compiled> {
  const compiler = createCompiler(esbuild);
  try {
    return await compiler.compile(source);
  } finally {
    await compiler.dispose();
  }
}
