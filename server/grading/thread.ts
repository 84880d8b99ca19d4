// What a grading thread does. Built to dist/node/grading-thread.js.
import { readFileSync } from 'node:fs';
import type { MessagePort } from 'node:worker_threads';
import { ActionsError, type FileAction } from '@/sandbox-runtime/check/actions-file/format';
import { playActions } from '@/sandbox-runtime/check/actions-file/play';
import type { Check } from '@/sandbox-runtime/check/check';
import {
  type CheckerModule,
  instantiateChecks,
  instantiateExample,
  runChecks,
} from '@/sandbox-runtime/check/run-checks';
import { Session } from '@/sandbox-runtime/check/session';
import { createQuickJsEngine } from '@/sandbox-runtime/host/quickjs/engine';
import type { Bundle, Call, Disk, Problem, Source } from '@/sandbox-runtime/protocol/program';
import type { Report } from '@/sandbox-runtime/protocol/results';
import { distPath } from '../paths';

export interface Timing {
  /** Told when the program starts, which is when its time begins to count. */
  started: MessagePort;
  leftMs: number;
}

export interface Task extends Timing {
  bundle: Bundle;
  name: string;
  disk?: Disk;
  seed: number;
}

export interface CheckTask extends Task {
  source: Source;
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

const engine = createQuickJsEngine(readFileSync(distPath('runtime/quickjs.js'), 'utf8'));

async function begin({ started, leftMs }: Timing): Promise<void> {
  await engine.warmUp();
  engine.deadline = performance.now() + leftMs;
  started.postMessage(null);
  started.close();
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
  await begin(task);
  return runChecks({ ...task, checks, engine });
}

export async function run(task: RunTask): Promise<RunResult> {
  const { bundle, name, disk, seed, call, actions } = task;
  await begin(task);
  const session = new Session(engine, bundle);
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
  return { ...session.printed, problems: session.problems, failed, actionsError, disk: session.files() };
}
