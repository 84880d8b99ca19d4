import type { CheckerModule } from '@/sandbox-runtime/check/run-checks';
import type { Engine } from '@/sandbox-runtime/protocol/engine';
import type { Source } from '@/sandbox-runtime/protocol/program';
import type { CheckResult, Report } from '@/sandbox-runtime/protocol/results';
import { importModule } from '../assets';
import { Observable } from '../observable';
import type { Program } from '../program';
import { bundleOf } from '../run/compile';

export type CheckState =
  | { state: 'unchecked' }
  | { state: 'checking'; names: string[]; results: CheckResult[] }
  | { state: 'checked'; source: Source; report: Report }
  | { state: 'failedToLoad' };

/** Runs a program's checks in the browser. Its verdict is feedback; the grade comes from the server. */
export class Checker {
  readonly state = new Observable<CheckState>({ state: 'unchecked' });
  private running: AbortController | null = null;

  constructor(private readonly program: Program) {}

  /** Gives `null` when the checks were stopped or could not be loaded. */
  async check(source: Source, engine: Engine): Promise<Report | null> {
    this.stop();
    const { signal } = (this.running = new AbortController());
    this.state.set({ state: 'checking', names: [], results: [] });
    try {
      const report = await this.report(source, engine, signal);
      if (signal.aborted) return null;
      this.state.set({ state: 'checked', source, report });
      return report;
    } catch {
      if (!signal.aborted) this.state.set({ state: 'failedToLoad' });
      return null;
    }
  }

  stop(): void {
    this.running?.abort();
    if (this.state.get().state === 'checking') this.state.set({ state: 'unchecked' });
  }

  private async report(source: Source, engine: Engine, signal: AbortSignal): Promise<Report> {
    const { checksUrl = '', name, disk } = this.program;
    const [{ instantiateChecks, runChecks }, module, compiled] = await Promise.all([
      import('@/sandbox-runtime/check/run-checks'),
      importModule(checksUrl),
      bundleOf(this.program, source),
    ]);
    signal.throwIfAborted();
    if (!compiled.ok) return { passed: false, checks: [], problems: compiled.problems };

    const checks = instantiateChecks(module as CheckerModule);
    const names = checks.map(({ name }) => name);
    const results: CheckResult[] = [];
    const showProgress = (): void => {
      if (!signal.aborted) this.state.set({ state: 'checking', names, results: [...results] });
    };
    showProgress();
    const report = await runChecks({
      checks,
      source,
      bundle: compiled.bundle,
      engine,
      name,
      disk,
      seed: Math.floor(Math.random() * 2 ** 31),
      record: true,
      signal,
      onResult(result) {
        results.push(result);
        showProgress();
      },
    });
    return { ...report, problems: compiled.problems };
  }
}
