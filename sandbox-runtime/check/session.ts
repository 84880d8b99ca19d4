import { locate } from '../compile/locate';
import type { Connection, Engine } from '../protocol/engine';
import { LIMITS } from '../protocol/limits';
import type { FromProgram, StartOptions, ToProgram } from '../protocol/messages';
import type { Bundle, Disk, Problem } from '../protocol/program';
import type { NodeId } from '../protocol/props';
import type { Step } from '../protocol/results';
import { RUNAWAYS } from '../protocol/runaways';
import { Scene } from '../protocol/scene';

/** How long a person would wait for a window to appear, in virtual milliseconds. */
const PATIENCE_MS = 60_000;
/** Browsers are given longer than QuickJS, which can tell a slow machine from an endless loop. */
const SILENCE_MS = 2 * LIMITS.busyMs;

type State =
  { is: 'waiting'; reading: boolean; timers: boolean } | { is: 'ended' } | { is: 'failed'; problem: Problem };

/** One run of a program under the virtual clock: what it shows, what it has printed, and how it ended. */
export class Session {
  readonly scene = new Scene();
  readonly steps: Step[] = [];
  readonly problems: Problem[] = [];
  readonly disk = new Map<string, string>();
  readonly printed = { out: '', err: '' };
  clipboard = '';
  state: State = { is: 'waiting', reading: false, timers: false };
  /** Set once the top level, and then the called function, has returned. */
  returned: { json?: string } | undefined;

  private connection: Connection | undefined;
  private sent = 0;
  private wake: (() => void) | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly bundle: Bundle,
  ) {}

  async start(options: StartOptions & { seed: number }, description: string): Promise<void> {
    for (const [path, content] of Object.entries(options.disk ?? {})) this.disk.set(path, content);
    this.connection = await this.engine.open((message) => this.receive(message));
    this.beginStep(description).launch = true;
    await this.send({ type: 'start', code: this.bundle.code, ...options });
  }

  /** What follows, until the next step begins, is recorded under this heading. */
  beginStep(description: string, target?: NodeId): Step {
    const step = { description, target, patches: [], output: '', problems: [] };
    this.steps.push(step);
    return step;
  }

  /** Sends a message and waits until the program is idle. With no window to use, it waits for one, as a person would. */
  async send(message: ToProgram): Promise<void> {
    await this.exchange(message);
    const { state } = this;
    if (message.type !== 'advance' && state.is === 'waiting' && state.timers && this.scene.windows().length === 0) {
      await this.exchange({ type: 'advance', ms: PATIENCE_MS, untilWindow: true });
    }
  }

  files(): Disk {
    return Object.fromEntries(this.disk);
  }

  /** Ends the program with an error that it could not report itself. */
  abort(reason: Pick<Problem, 'message' | 'hint'>): void {
    if (this.state.is !== 'waiting') return;
    this.note({ severity: 'error', ...reason });
    this.end(true);
    this.close();
  }

  close(): void {
    if (this.state.is === 'waiting') this.end(false);
    this.connection?.close();
  }

  private async exchange(message: ToProgram): Promise<void> {
    if (this.state.is !== 'waiting') return;
    if (this.wake) throw new Error('An action began before the last one had finished. Is an await missing?');
    const answered = new Promise<void>((resolve) => (this.wake = resolve));
    const watchdog = setTimeout(() => this.abort(RUNAWAYS.busy), SILENCE_MS);
    this.sent++;
    this.connection?.send(message);
    await answered;
    clearTimeout(watchdog);
    this.wake = undefined;
  }

  private receive(message: FromProgram): void {
    const step = this.steps.at(-1);
    if (this.state.is !== 'waiting' || !step) return;
    switch (message.type) {
      case 'patches':
        this.scene.apply(message.patches);
        for (const patch of message.patches) step.patches.push(patch);
        break;
      case 'output':
        this.printed[message.stream] += message.text;
        step.output += message.text;
        break;
      case 'problem':
        this.note(locate(message, this.bundle));
        break;
      case 'file':
        if (message.content === null) this.disk.delete(message.path);
        else this.disk.set(message.path, message.content);
        break;
      case 'clipboard':
        this.clipboard = message.text;
        break;
      case 'returned':
        this.returned ??= { json: message.json };
        break;
      case 'idle':
        this.state = { is: 'waiting', reading: message.reading, timers: message.timers };
        if (message.seen === this.sent) this.wake?.();
        break;
      case 'exit':
        this.end(message.failed);
    }
  }

  private note(problem: Problem): void {
    this.problems.push(problem);
    this.steps.at(-1)?.problems.push(problem);
  }

  private end(failed: boolean): void {
    const problem = this.problems.findLast(({ severity }) => severity === 'error');
    this.state = failed
      ? { is: 'failed', problem: problem ?? { severity: 'error', message: 'It failed.' } }
      : { is: 'ended' };
    this.wake?.();
  }
}
