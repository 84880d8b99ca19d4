import { normalizeSource } from '../compile/source';
import { COMMENTS_AND_STRINGS } from '../compile/tokens';
import type { Engine } from '../protocol/engine';
import type { Bundle, Disk, Source } from '../protocol/program';
import type { CheckResult, Report } from '../protocol/results';
import { RUNAWAYS } from '../protocol/runaways';
import { App } from './app';
import type { Check, CheckTools, RunOptions } from './check';
import * as api from './index';
import { askLibrary } from './library';
import { createRandom } from './random';
import { Session } from './session';
import { CheckFailure, Story } from './story';
import { capitalized, shortened, show } from './wording';

export interface CheckRun {
  checks: Check[];
  source: Source;
  bundle: Bundle;
  engine: Engine;
  /** Names the default settings file. Without it, the main file's name does. */
  name?: string;
  /** The files that the page ships. */
  disk?: Disk;
  seed: number;
  /** Keep each check's recording. */
  record?: boolean;
  /** Aborting makes `runChecks` reject with the signal's reason. */
  signal?: AbortSignal;
  onResult?(result: CheckResult): void;
}

/** What `import()` gives for a compiled checker: see server/grading/checkers.ts. */
export interface CheckerModule {
  default(require: () => unknown): { default?: unknown; example?: unknown };
}

const isCheck = (value: unknown): value is Check =>
  typeof Object(value).name === 'string' && typeof Object(value).body === 'function';

export function instantiateChecks(module: CheckerModule): Check[] {
  const checks = module.default(() => api).default;
  if (Array.isArray(checks) && checks.length > 0 && checks.every(isCheck)) return checks;
  throw new Error("A checker must have a default export that is an array of checks: export default [check('…', …)].");
}

/** The check that the page's example window plays, if the checker exports one. */
export function instantiateExample(module: CheckerModule): Check | undefined {
  const { example } = module.default(() => api);
  return isCheck(example) ? example : undefined;
}

export const programName = (source: Source): string => source.entry.replace(/^.*\/|\.\w+$/g, '');

function textFiles(files: Record<string, string> = {}): Disk {
  const base64 = (text: string): string =>
    btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(''));
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path.replace(/^\/?/, '/'), base64(text)]));
}

function sameContent(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b || Object.is(a, b);
  const entries = Object.entries(a);
  if (Array.isArray(a) !== Array.isArray(b) || entries.length !== Object.keys(b).length) return false;
  return entries.every(([name, value]) => name in b && sameContent(value, Reflect.get(b, name)));
}

/** A file that calls its own function runs it twice under a checker, which fails in puzzling ways. */
function ownCall({ entry, files }: Source, name: string): string | undefined {
  const lines = (files[entry] ?? '').replace(COMMENTS_AND_STRINGS, (token) => token.replace(/./g, ' ')).split('\n');
  const index = lines.findIndex((line) => line.replace(/^(await|void) +/, '').startsWith(`${name}(`));
  return index < 0 ? undefined : `Line ${index + 1} calls ${name} too. Remove it: Run and Check make the call for you.`;
}

function createTools(options: CheckRun, seed: number, sessions: Session[]): CheckTools {
  const story = new Story();
  const random = createRandom(seed);
  const name = options.name ?? programName(options.source);

  async function run({ call, disk = options.disk, files }: RunOptions = {}): Promise<App> {
    options.signal?.throwIfAborted();
    const session = new Session(options.engine, options.bundle);
    sessions.push(session);
    story.suspicion = call && ownCall(options.source, call.name);
    const deed = call
      ? `calling ${call.name}(${call.args.map(show).join(', ')})`
      : `starting the program${sessions.length > 1 ? ' again' : ''}`;
    const start = { name, call, disk: { ...disk, ...textFiles(files) }, seed: random.int(0, 2 ** 31) };
    await story.follow(session, deed, () => session.start(start, capitalized(deed)));
    return new App(story, session, call?.name ?? 'the program');
  }

  return {
    run,
    call: (functionName, ...args) => run({ call: { name: functionName, args } }),
    library: (functionName, ...args) => askLibrary(options.engine, { name: functionName, args }),
    random,
    source: normalizeSource(options.source),
    expect: (holds, expected, actual) => void (holds || story.fail(expected, actual)),
    expectEqual: (what, actual, wanted) =>
      void (sameContent(actual, wanted) || story.fail(`${what} to be ${show(wanted)}`, `it is ${show(actual)}`)),
    fail: (expected, actual) => story.fail(expected, actual),
  };
}

/** A program chooses what it throws and returns, and the server keeps every result for good. */
function shortFailure({ message, problem }: CheckFailure): Pick<CheckResult, 'message' | 'problem'> {
  return {
    message: shortened(message),
    problem: problem && {
      ...problem,
      message: shortened(problem.message),
      hint: problem.hint && shortened(problem.hint),
    },
  };
}

async function runCheck(options: CheckRun, { name, body }: Check, seed: number): Promise<CheckResult> {
  const sessions: Session[] = [];
  const closeAll = (): void => sessions.forEach((session) => session.close());
  const recording = (): Pick<CheckResult, 'recording'> =>
    options.record ? { recording: { steps: sessions.flatMap(({ steps }) => steps) } } : {};
  options.signal?.addEventListener('abort', closeAll);
  try {
    await body(createTools(options, seed, sessions));
    return { name, passed: true, ...recording() };
  } catch (error) {
    if (error instanceof CheckFailure) return { name, passed: false, ...shortFailure(error), ...recording() };
    const message = `The check itself went wrong, so please tell your instructor. ${String(error)}`;
    return { name, passed: false, message: shortened(message), ...recording() };
  } finally {
    options.signal?.removeEventListener('abort', closeAll);
    closeAll();
  }
}

/** These take seconds to catch, and would take as long again in each later check. */
const isSlowRunaway = ({ problem }: CheckResult): boolean =>
  problem?.message === RUNAWAYS.busy.message || problem?.message === RUNAWAYS.memory.message;

/** Runs each check in turn. The browser's Check and the server's grade both come from here. */
export async function runChecks(options: CheckRun): Promise<Report> {
  const seeds = createRandom(options.seed);
  const results: CheckResult[] = [];
  for (const check of options.checks) {
    const result = results.some(isSlowRunaway)
      ? {
          name: check.name,
          passed: false,
          message: 'Not tried, because the program had to be stopped in an earlier check.',
        }
      : await runCheck(options, check, seeds.int(0, 2 ** 31));
    options.signal?.throwIfAborted();
    results.push(result);
    options.onResult?.(result);
  }
  return { passed: results.every(({ passed }) => passed), checks: results, problems: [] };
}
