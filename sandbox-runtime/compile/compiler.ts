import type * as Esbuild from 'esbuild';
import type { Compiled, Problem, Source } from '../protocol/program';
import { checkSource, normalizeSource } from './source';
import { AUTHOR_NAMESPACE, ENTRY_POINT, imports } from './imports';

export interface Compiler {
  /** Calls are answered in order. A program that does not compile is a result, not an exception. */
  compile(source: Source): Promise<Compiled>;
  dispose(): Promise<void>;
}

const OPTIONS = {
  entryPoints: [ENTRY_POINT] as string[],
  bundle: true,
  write: false,
  outfile: 'program.js',
  // Only this format allows top-level await. The output has no imports or exports, so it fits in a function.
  format: 'esm',
  banner: { js: '(async () => { "use strict";' },
  footer: { js: '})()' },
  platform: 'neutral',
  target: 'es2022',
  charset: 'utf8',
  sourcemap: 'external',
  sourcesContent: false,
  treeShaking: false,
  tsconfigRaw: '{}',
  logLevel: 'silent',
  logOverride: { 'direct-eval': 'silent', 'commonjs-variable-in-esm': 'silent' },
} as const satisfies Esbuild.BuildOptions;

/** esbuild counts columns in UTF-8 bytes; editors count UTF-16 units. */
function charactersIn(line: string, bytes: number): number {
  return new TextDecoder().decode(new TextEncoder().encode(line).subarray(0, bytes)).length;
}

function toProblem(severity: Problem['severity'], { text, notes, location }: Esbuild.Message): Problem {
  const prefix = `${AUTHOR_NAMESPACE}:`;
  const problem = { severity, message: text.replaceAll(prefix, ''), hint: notes.find((note) => !note.location)?.text };
  if (!location?.file.startsWith(prefix)) return problem;
  const start = charactersIn(location.lineText, location.column);
  const length = charactersIn(location.lineText, location.column + location.length) - start;
  return {
    ...problem,
    location: { file: location.file.slice(prefix.length), line: location.line, column: start + 1, length },
  };
}

const isBuildFailure = (error: unknown): error is Esbuild.BuildFailure => error instanceof Error && 'errors' in error;

/** The one bundler configuration: the browser gives it esbuild-wasm, and Node the native esbuild of that version. */
export function createCompiler(esbuild: Pick<typeof Esbuild, 'context'>): Compiler {
  let current: Source = { entry: '', files: {} };
  let context: Esbuild.BuildContext<typeof OPTIONS> | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  async function build(source: Source): Promise<Compiled> {
    const refusal = checkSource(source);
    if (refusal) return { ok: false, problems: [refusal] };
    current = normalizeSource(source);
    context ??= await esbuild.context({ ...OPTIONS, plugins: [imports(() => current)] });
    try {
      const { outputFiles, warnings } = await context.rebuild();
      const output = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
      const problems = warnings.map((warning) => toProblem('warning', warning));
      return { ok: true, bundle: { code: output('.js'), map: output('.map') }, problems };
    } catch (error) {
      if (!isBuildFailure(error)) throw error;
      return { ok: false, problems: error.errors.map((message) => toProblem('error', message)) };
    }
  }

  function inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = queue.then(task);
    queue = result.catch(() => undefined);
    return result;
  }

  return {
    compile: (source) => inTurn(() => build(source)),
    dispose: () =>
      inTurn(async () => {
        await context?.dispose();
        context = undefined;
      }),
  };
}
