import type * as Esbuild from 'esbuild';
import type { Compiled, Location, Problem, Source } from '../protocol/program';
import { checkSource, normalizeSource } from './source';
import { AUTHOR_NAMESPACE, ENTRY, imports } from './imports';
import { explainCompilerError } from './mistakes/compiler-errors';
import { prepareFile } from './prepare';

export interface Compiler {
  /** Calls are answered in order. A program that does not compile is a result, not an exception. */
  compile(source: Source): Promise<Compiled>;
  dispose(): Promise<void>;
}

const OPTIONS = {
  stdin: ENTRY,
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

const PREFIX = `${AUTHOR_NAMESPACE}:`;

function toLocation(location: Esbuild.Location | null | undefined): Location | undefined {
  if (!location?.file.startsWith(PREFIX)) return undefined;
  const start = charactersIn(location.lineText, location.column);
  const length = charactersIn(location.lineText, location.column + location.length) - start;
  return { file: location.file.slice(PREFIX.length), line: location.line, column: start + 1, length };
}

function toProblem(severity: Problem['severity'], { text, notes, location, pluginName }: Esbuild.Message): Problem {
  const problem = {
    severity,
    message: text.replaceAll(PREFIX, ''),
    hint: notes.find((note) => !note.location)?.text,
    recipe: pluginName ? 'one-shot-window' : undefined,
    location: toLocation(location),
  };
  return explainCompilerError(problem, toLocation(notes[0]?.location));
}

const isError = ({ severity }: Problem): boolean => severity === 'error';

const isBuildFailure = (error: unknown): error is Esbuild.BuildFailure => error instanceof Error && 'errors' in error;

/** The one bundler configuration: the browser gives it esbuild-wasm, and Node the native esbuild of that version. */
export function createCompiler(esbuild: Pick<typeof Esbuild, 'context'>): Compiler {
  let current: Source = { entry: '', files: {} };
  let mistakes: Problem[] = [];
  let context: Esbuild.BuildContext<typeof OPTIONS> | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  function read(file: string): string {
    const { contents, problems } = prepareFile(file, current.files[file] ?? '');
    mistakes.push(...problems);
    return contents;
  }

  async function build(source: Source): Promise<Compiled> {
    const refusal = checkSource(source);
    if (refusal) return { ok: false, problems: [refusal] };
    current = normalizeSource(source);
    mistakes = [];
    context ??= await esbuild.context({ ...OPTIONS, plugins: [imports(() => current, read)] });
    try {
      const { outputFiles, warnings } = await context.rebuild();
      const output = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
      const problems = [...mistakes, ...warnings.map((warning) => toProblem('warning', warning))];
      if (problems.some(isError)) return { ok: false, problems };
      return { ok: true, bundle: { code: output('.js'), map: output('.map') }, problems };
    } catch (error) {
      if (!isBuildFailure(error)) throw error;
      // Where we can name the cause, the compiler's report of its effect is left out.
      const explained = new Set(mistakes.filter(isError).map(({ location }) => location?.file));
      const errors = error.errors.map((message) => toProblem('error', message));
      return {
        ok: false,
        problems: [...mistakes.filter(isError), ...errors.filter(({ location }) => !explained.has(location?.file))],
      };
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
