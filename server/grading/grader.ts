import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { MessageChannel } from 'node:worker_threads';
import Tinypool from 'tinypool';
import type { FileAction } from '@/sandbox-runtime/check/actions-file/format';
import { LIMITS } from '@/sandbox-runtime/protocol/limits';
import type { Call, Compiled, Disk, Problem, Source } from '@/sandbox-runtime/protocol/program';
import { freshSeed } from '@/sandbox-runtime/protocol/random';
import type { Recording, Report } from '@/sandbox-runtime/protocol/results';
import { RUNAWAYS } from '@/sandbox-runtime/protocol/runaways';
import { distPath } from '../paths';
import { CheckerError, compileChecks } from './checkers';
import type { CheckTask, CompileTask, RunResult, RunTask, Timing } from './thread';

/** The time that a program may still compile and run for. Waiting for a thread costs none of it. */
export interface Allowance {
  leftMs: number;
}

export const fullAllowance = (): Allowance => ({ leftMs: LIMITS.submissionMs });

interface Request {
  source: Source;
  /** Names the default settings file. Without it, the main file's name does. */
  name?: string;
  disk?: Disk;
  /** Without it, a fresh one. */
  seed?: number;
}

export interface GradeRequest extends Request {
  checkFiles: string[];
  record?: boolean;
  /** Drawn on by each request that is given it. Without it, a full one. */
  allowance?: Allowance;
}

export interface RunRequest extends Request {
  call?: Call;
  actions?: FileAction[];
}

/** Runs programs in QuickJS, in a pool of threads. Whatever a program does is a result; only a broken checker throws. */
export interface Grader {
  grade(request: GradeRequest): Promise<Report>;
  /** Plays the checker's `example` to a solution. `null` if the checker has none. */
  recordExample(request: Request & { checkFile: string }): Promise<Recording | null>;
  run(request: RunRequest): Promise<RunResult>;
  /** A student's code as a browser runs it, compiled within the same limits. */
  compile(source: Source): Promise<Compiled>;
  close(): Promise<void>;
}

/** QuickJS stops a program at its deadline. If it cannot, the thread is killed this much later. */
const GRACE_MS = 1000;
const EXAMPLE_SEED = 1;
/** The stack is large because each call in QuickJS takes far more of it than a call in a browser. */
const THREAD_LIMITS = { stackSizeMb: 64, maxOldGenerationSizeMb: 384 };

/** At least two even on one core, so that one student's endless loop never holds up the rest. */
export const GRADING_THREADS = Math.max(2, Math.min(availableParallelism(), 4));

export function createGrader({ threads = GRADING_THREADS } = {}): Grader {
  const filename = pathToFileURL(distPath('node/grading-thread.js')).href;
  let pool: Tinypool | undefined;

  async function inThread<T>(
    name: 'check' | 'run' | 'compile',
    task: Omit<CompileTask, keyof Timing> | Omit<CheckTask, keyof Timing> | Omit<RunTask, keyof Timing>,
    allowance: Allowance,
    whenKilled: (problem: Problem) => T,
  ): Promise<T> {
    pool ??= new Tinypool({
      filename,
      minThreads: threads,
      maxThreads: threads,
      resourceLimits: THREAD_LIMITS,
    });
    const { port1, port2: started } = new MessageChannel();
    const overdue = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    let startedAt: number | undefined;
    const { leftMs } = allowance;
    port1.once('message', () => {
      startedAt = performance.now();
      timer = setTimeout(() => overdue.abort(), Math.max(0, leftMs + GRACE_MS));
    });
    try {
      return await pool.run(
        { ...task, started, leftMs },
        { name, transferList: [started] as never, signal: overdue.signal },
      );
    } catch (error) {
      if (overdue.signal.aborted) return whenKilled({ severity: 'error', ...RUNAWAYS.busy });
      if (Object(error).code === 'ERR_WORKER_OUT_OF_MEMORY')
        return whenKilled({ severity: 'error', ...RUNAWAYS.memory });
      throw error instanceof SyntaxError ? new CheckerError(error.message, { cause: error }) : error;
    } finally {
      if (startedAt !== undefined) allowance.leftMs -= performance.now() - startedAt;
      clearTimeout(timer);
      port1.close();
    }
  }

  async function check(request: GradeRequest, which: CheckTask['which']): Promise<Report> {
    const { source, name, disk, seed = freshSeed(), record = false } = request;
    const checkers = await Promise.all(
      request.checkFiles.map(async (file) => ({ file, code: await compileChecks(file) })),
    );
    const task = { source, name, disk, seed, record, checkers, which };
    return inThread<Report>('check', task, request.allowance ?? fullAllowance(), (problem) => ({
      passed: false,
      checks: [],
      problems: [problem],
    }));
  }

  return {
    grade: (request) => check(request, 'checks'),

    async recordExample({ checkFile, ...request }) {
      const report = await check({ seed: EXAMPLE_SEED, ...request, checkFiles: [checkFile], record: true }, 'example');
      if (report.passed) return report.checks[0]?.recording ?? null;
      const reason = report.checks[0]?.message ?? report.problems[0]?.message;
      throw new CheckerError(`${checkFile}: the solution does not follow the example. ${reason}`);
    },

    run: ({ source, name, disk, seed = freshSeed(), call, actions = [] }) =>
      inThread<RunResult>('run', { source, name, disk, seed, call, actions }, fullAllowance(), (problem) => ({
        out: '',
        err: '',
        problems: [problem],
        failed: true,
        disk: disk ?? {},
      })),

    compile: (source) =>
      inThread<Compiled>('compile', { source }, fullAllowance(), (problem) => ({ ok: false, problems: [problem] })),

    close: async () => pool?.destroy(),
  };
}
