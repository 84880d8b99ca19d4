// What a grading thread does. Built to dist/node/grading-thread.js.
import { readFileSync } from 'node:fs';
import { getPriority, setPriority } from 'node:os';
import type { MessagePort } from 'node:worker_threads';
import * as esbuild from 'esbuild';
import { ActionsError } from '@/sandbox-runtime/check/actions-file/error';
import type { FileAction } from '@/sandbox-runtime/check/actions-file/format';
import { playActions } from '@/sandbox-runtime/check/actions-file/play';
import type { Check } from '@/sandbox-runtime/check/check';
import {
  type CheckerModule,
  instantiateChecks,
  instantiateExample,
  programName,
  runChecks,
} from '@/sandbox-runtime/check/run-checks';
import { Session } from '@/sandbox-runtime/check/session';
import { createQuickJsEngine } from '@/sandbox-runtime/host/quickjs/engine';
import { lowerForQuickJs } from '@/sandbox-runtime/host/quickjs/lower';
import { withProblem } from '@/sandbox-runtime/protocol/problems';
import type { Call, Compiled, Disk, Problem, Source } from '@/sandbox-runtime/protocol/program';
import type { Report } from '@/sandbox-runtime/protocol/results';
import { distPath } from '../paths';
import { compileSource } from './source';

export interface Timing {
  /** Told when work on the program starts, which is when its time begins to count. */
  started: MessagePort;
  leftMs: number;
}

export interface CompileTask extends Timing {
  source: Source;
}

interface Task extends CompileTask {
  name?: string;
  disk?: Disk;
  seed: number;
}

export interface CheckTask extends Task {
  checkers: { file: string; code: string }[];
  which: 'checks' | 'example';
  record: boolean;
}

export interface RunTask extends Task {
  call?: Call;
  actions: FileAction[];
}

export interface RunResult {
  /** What the program printed to each stream. */
  out: string;
  err: string;
  problems: Problem[];
  failed: boolean;
  /** Why the actions could not all be played. */
  actionsError?: string;
  disk: Disk;
}

// Pages come before grading. Only on Linux is a priority the thread's own, and not the whole server's.
if (process.platform === 'linux') setPriority(Math.min(19, getPriority() + 5));

const engine = createQuickJsEngine(readFileSync(distPath('runtime/quickjs.js'), 'utf8'));

const MAX_PROBLEMS = 50;

/** One mistake can be repeated on every line, and a report is kept for good. Warnings give way to errors. */
function firstProblems(problems: Problem[]): Problem[] {
  if (problems.length <= MAX_PROBLEMS) return problems;
  const errors = problems.filter(({ severity }) => severity === 'error');
  return (errors.length > 0 ? errors : problems).slice(0, MAX_PROBLEMS);
}

/** Compiling is done here too, so that a source which is slow to compile is timed and stopped like any other. */
export async function compile({ source, started, leftMs }: CompileTask): Promise<Compiled> {
  await engine.warmUp();
  engine.deadline = performance.now() + leftMs;
  started.postMessage(null);
  started.close();
  const compiled = await compileSource(source);
  return { ...compiled, problems: firstProblems(compiled.problems) };
}

async function load({ checkers, which }: CheckTask): Promise<Check[]> {
  const checks: Check[] = [];
  for (const { file, code } of checkers) {
    try {
      const module: CheckerModule = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
      checks.push(...(which === 'checks' ? instantiateChecks(module) : [instantiateExample(module) ?? []].flat()));
    } catch (error) {
      // Only the built-in kinds of error keep their class on the way out of a thread.
      throw new SyntaxError(`${file}: ${error instanceof Error ? error.message : String(error)}`, { cause: error });
    }
  }
  return checks;
}

export async function check(task: CheckTask): Promise<Report> {
  const checks = await load(task);
  const compiled = await compile(task);
  const { problems } = compiled;
  if (!compiled.ok) return { passed: false, checks: [], problems };
  const bundle = await lowerForQuickJs(esbuild, compiled.bundle);
  return { ...(await runChecks({ ...task, bundle, checks, engine })), problems };
}

export async function run(task: RunTask): Promise<RunResult> {
  const { source, name = programName(source), disk = {}, seed, call, actions } = task;
  const compiled = await compile(task);
  if (!compiled.ok) return { out: '', err: '', problems: compiled.problems, failed: true, disk };
  const session = new Session(engine, await lowerForQuickJs(esbuild, compiled.bundle));
  let actionsError: string | undefined;
  try {
    await session.start({ name, disk, seed, call }, 'Starting the program');
    await playActions(session, actions);
  } catch (error) {
    if (!(error instanceof ActionsError)) throw error;
    actionsError = error.message;
  } finally {
    session.close();
  }
  const failed = session.state.is === 'failed' || actionsError !== undefined;
  const problems = session.problems.reduce(withProblem, compiled.problems);
  return { ...session.printed, problems, failed, actionsError, disk: session.files() };
}
