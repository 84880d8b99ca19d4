import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import * as esbuild from 'esbuild';
import { readText } from '../text-files';

/** A checker does not compile or does not load. The message names its file. */
export class CheckerError extends Error {}

interface CompiledChecker {
  code: string;
  /** Each file that went into it, with its version then. */
  inputs: [file: string, version: string][];
}

const cache = new Map<string, Promise<CompiledChecker>>();

function versionOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.mtimeMs}:${stats?.size}`;
}

function describeFailure(file: string, error: unknown): string {
  const [first] = (error as Partial<esbuild.BuildFailure>).errors ?? [];
  if (!first) return `${file}: ${String(error)}`;
  return first.location
    ? `${resolve(dirname(file), first.location.file)}:${first.location.line}: ${first.text}`
    : `${file}: ${first.text}`;
}

async function compile(file: string): Promise<CompiledChecker> {
  const inputs: CompiledChecker['inputs'] = [];
  const asPeopleSaveIt: esbuild.Plugin = {
    name: 'decode',
    setup: (build) =>
      build.onLoad({ filter: /\.[jt]s$/ }, ({ path }) => {
        inputs.push([path, versionOf(path)]);
        return { contents: readText(path), loader: 'ts' };
      }),
  };
  try {
    const { outputFiles } = await esbuild.build({
      entryPoints: [file],
      absWorkingDir: dirname(file),
      bundle: true,
      write: false,
      // The checker API is handed in rather than bundled, so that there is one copy of its classes.
      external: ['guilab/check'],
      format: 'cjs',
      banner: { js: 'export default function (require) { const module = { exports: {} };' },
      footer: { js: 'return module.exports; }' },
      platform: 'neutral',
      target: 'es2022',
      minifyWhitespace: true,
      tsconfigRaw: '{}',
      logLevel: 'silent',
      plugins: [asPeopleSaveIt],
    });
    return { code: outputFiles[0]?.text ?? '', inputs };
  } catch (error) {
    throw new CheckerError(describeFailure(file, error), { cause: error });
  }
}

/** A check.ts as an ES module for `instantiateChecks`. It is compiled again when it, or a file it imports, changes. */
export async function compileChecks(checkFile: string): Promise<string> {
  const file = resolve(checkFile);
  const cached = await cache.get(file)?.catch(() => undefined);
  if (cached?.inputs.every(([input, version]) => versionOf(input) === version)) return cached.code;
  const compiling = compile(file);
  cache.set(file, compiling);
  return (await compiling).code;
}
