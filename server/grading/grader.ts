import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { MessageChannel } from 'node:worker_threads';
import * as esbuild from 'esbuild';
import Tinypool from 'tinypool';
import type { FileAction } from '@/sandbox-runtime/check/actions-file/format';
import { programName } from '@/sandbox-runtime/check/run-checks';
import { createCompiler } from '@/sandbox-runtime/compile/compiler';
import { lowerForQuickJs } from '@/sandbox-runtime/host/quickjs/lower';
import { LIMITS } from '@/sandbox-runtime/protocol/limits';
import type { Call, Compiled, Disk, Problem, Source } from '@/sandbox-runtime/protocol/program';
import { withProblem } from '@/sandbox-runtime/protocol/problems';
import { freshSeed } from '@/sandbox-runtime/protocol/random';
import type { Recording, Report } from '@/sandbox-runtime/protocol/results';
import { RUNAWAYS } from '@/sandbox-runtime/protocol/runaways';
import { distPath } from '../paths';
import { CheckerError, compileChecks } from './checkers';
import type { CheckTask, RunResult, RunTask, Timing } from './thread';

/** The time that a program may still run for. Compiling and waiting for a thread cost none of it. */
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
  close(): Promise<void>;
}

/** QuickJS stops a program at its deadline. If it cannot, the thread is killed this much later. */
const GRACE_MS = 1000;
const EXAMPLE_SEED = 1;
const MAX_PROBLEMS = 50;
/** The stack is large because each call in QuickJS takes far more of it than a call in a browser. */
const THREAD_LIMITS = { stackSizeMb: 64, maxOldGenerationSizeMb: 384 };

/** One mistake can be repeated on every line, and a report is kept for good. Warnings give way to errors. */
function firstProblems(problems: Problem[]): Problem[] {
  if (problems.length <= MAX_PROBLEMS) return problems;
  const errors = problems.filter(({ severity }) => severity === 'error');
  return (errors.length > 0 ? errors : problems).slice(0, MAX_PROBLEMS);
}

/** At least two even on one core, so that one student's endless loop never holds up the rest. */
export const GRADING_THREADS = Math.max(2, Math.min(availableParallelism(), 4));

export function createGrader({ threads = GRADING_THREADS } = {}): Grader {
  const compiler = createCompiler(esbuild);
  const filename = pathToFileURL(distPath('node/grading-thread.js')).href;
  let pool: Tinypool | undefined;

  async function prepare(source: Source): Promise<Compiled> {
    const compiled = await compiler.compile(source);
    const problems = firstProblems(compiled.problems);
    if (!compiled.ok) return { ok: false, problems };
    return { ok: true, bundle: await lowerForQuickJs(esbuild, compiled.bundle), problems };
  }

  async function inThread<T>(
    name: 'check' | 'run',
    task: Omit<CheckTask, keyof Timing> | Omit<RunTask, keyof Timing>,
    allowance: Allowance,
    whenKilled: (problem: Problem) => T,
  ): Promise<T> {
    pool ??= new Tinypool({
      filename,
      minThreads: 1,
      maxThreads: threads,
      idleTimeout: 600_000,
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
    const { source, name = programName(source), disk, seed = freshSeed(), record = false } = request;
    const checkers = await Promise.all(
      request.checkFiles.map(async (file) => ({ file, code: await compileChecks(file) })),
    );
    const compiled = await prepare(source);
    if (!compiled.ok) return { passed: false, checks: [], problems: compiled.problems };
    const task = { bundle: compiled.bundle, source, name, disk, seed, record, checkers, which };
    const report = await inThread<Report>('check', task, request.allowance ?? fullAllowance(), (problem) => ({
      passed: false,
      checks: [],
      problems: [problem],
    }));
    return { ...report, problems: [...compiled.problems, ...report.problems] };
  }

  return {
    grade: (request) => check(request, 'checks'),

    async recordExample({ checkFile, ...request }) {
      const report = await check({ seed: EXAMPLE_SEED, ...request, checkFiles: [checkFile], record: true }, 'example');
      if (report.passed) return report.checks[0]?.recording ?? null;
      const reason = report.checks[0]?.message ?? report.problems[0]?.message;
      throw new CheckerError(`${checkFile}: the solution does not follow the example. ${reason}`);
    },

    async run({ source, name = programName(source), disk, seed = freshSeed(), call, actions = [] }) {
      const failure = (problems: Problem[]): RunResult => ({
        out: '',
        err: '',
        problems,
        failed: true,
        disk: disk ?? {},
      });
      const compiled = await prepare(source);
      if (!compiled.ok) return failure(compiled.problems);
      const task = { bundle: compiled.bundle, name, disk, seed, call, actions };
      const result = await inThread('run', task, fullAllowance(), (problem) => failure([problem]));
      return { ...result, problems: result.problems.reduce(withProblem, compiled.problems) };
    },

    async close() {
      await Promise.all([pool?.destroy(), compiler.dispose()]);
    },
  };
}
