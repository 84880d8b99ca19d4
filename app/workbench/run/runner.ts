import type { Sandbox, SandboxEvent } from '@/sandbox-runtime/host/browser/sandbox';
import type { Message } from '@/sandbox-runtime/protocol/messages';
import { withProblem } from '@/sandbox-runtime/protocol/problems';
import type { Bundle, Problem, Source } from '@/sandbox-runtime/protocol/program';
import { Observable } from '../observable';
import type { Program } from '../program';
import { ActionLog } from './action-log';
import { bundleOf } from './compile';
import { createSandbox } from './create-sandbox';
import { EventLog } from './event-log';
import { OutputLog } from './output-log';
import type { PrivateDisk } from './private-disk';
import { isActive, type RunState } from './run-state';

const MAX_WARNINGS = 20;

/** Problems, with the source that their lines and columns refer to. */
export interface Findings {
  source: Source;
  problems: Problem[];
}

/** What is, or last was, on the desktop. */
export interface Launch {
  source: Source;
  bundle: Bundle;
}

/** Runs one program on one desktop, again and again, and keeps what the latest run said. */
export class Runner {
  readonly state = new Observable<RunState>({ state: 'blank' });
  readonly findings: Observable<Findings>;
  /** What the called function returned, as JSON. */
  readonly returned = new Observable<string | null>(null);
  /** The height in pixels that would show every window. 0 while there is none. */
  readonly extent = new Observable(0);
  /** The width in pixels that would have shown the latest run's first window as it opened. */
  readonly openingWidth = new Observable(0);
  readonly output = new OutputLog();
  readonly events = new EventLog();
  readonly actions = new ActionLog();
  launch: Launch | null = null;

  private container: HTMLElement | null = null;
  private current: Sandbox | null = null;
  private readonly listeners = new Set<(event: SandboxEvent) => void>();
  /** Counts runs and stops, so that work begun for an earlier one can tell that it is no longer wanted. */
  private turn = 0;
  private problemsHeard = 0;

  constructor(
    readonly program: Program,
    readonly disk: PrivateDisk,
    private readonly options: { trace: boolean },
  ) {
    this.findings = new Observable({ source: program.source, problems: [] as Problem[] });
  }

  /** The frame, which loads when it is first asked for. `null` while the desktop is not on the page. */
  get sandbox(): Sandbox | null {
    if (this.container && !this.current) {
      this.current = createSandbox(this.container, this.program.assets);
      this.current.subscribe((event) => this.hear(event));
    }
    return this.current;
  }

  /** Gives the runner its place on the page, until the returned function is called. */
  readonly attach = (container: HTMLElement | null): (() => void) => {
    this.container = container;
    return () => {
      this.turn++;
      this.current?.dispose();
      this.container = this.current = null;
    };
  };

  /** Hears all that the sandbox says, over any number of runs. Returns a function that ends the subscription. */
  subscribe(listener: (event: SandboxEvent) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  setAppearance(appearance: 'light' | 'dark'): void {
    this.current?.setAppearance(appearance);
  }

  async run(source: Source, { focus = false } = {}): Promise<void> {
    this.turn++;
    // Also clears away the windows that a failed program left.
    if (this.launch) this.current?.stop();
    const { turn, sandbox, program } = this;
    this.clear(source);
    this.state.set({ state: 'compiling' });
    try {
      const [compiled, disk] = await Promise.all([bundleOf(program, source), this.disk.read()]);
      if (turn !== this.turn) return;
      this.findings.set({ source, problems: compiled.problems });
      if (!compiled.ok) return this.state.set({ state: 'notCompiled' });
      this.launch = { source, bundle: compiled.bundle };
      const options = { name: program.name, call: program.call, disk, trace: this.options.trace };
      sandbox?.run(compiled.bundle, options, { focus });
    } catch (error) {
      if (turn === this.turn) this.state.set({ state: 'failedToLoad', reason: (error as Error).message });
    }
  }

  stop(): void {
    this.turn++;
    if (!isActive(this.state.get())) return;
    this.current?.stop();
    this.state.set({ state: 'stopped' });
  }

  private clear(source: Source): void {
    this.launch = null;
    this.problemsHeard = 0;
    this.output.clear();
    this.events.clear();
    this.actions.clear();
    this.returned.set(null);
    this.findings.set({ source, problems: [] });
  }

  private hear(event: SandboxEvent): void {
    if (event.type === 'status') this.state.set(event.status);
    if (event.type === 'status' && ['starting', 'stopped'].includes(event.status.state)) this.extent.set(0);
    this.actions.hear(event);
    if (event.type === 'extent' && this.extent.get() === 0) this.openingWidth.set(event.width);
    if (event.type === 'extent') this.extent.set(event.height);
    if (event.type === 'message') {
      const { message } = event;
      if (message.type === 'output') this.output.append(message.stream, message.text);
      if (message.type === 'read') this.events.add(message);
      if (message.type === 'file') this.disk.write(message.path, message.content);
      if (message.type === 'returned') this.returned.set(message.json ?? null);
      if (message.type === 'problem') void this.report(message);
    }
    for (const listener of this.listeners) listener(event);
  }

  private async report(message: Message<'problem'>): Promise<void> {
    const { launch } = this;
    // The error that ends a program has room even after a flood of warnings.
    const room = message.severity === 'error' ? MAX_WARNINGS + 1 : MAX_WARNINGS;
    if (!launch || this.problemsHeard >= room) return;
    this.problemsHeard++;
    const problem = await import('@/sandbox-runtime/compile/locate').then(
      ({ locate }) => locate(message, launch.bundle),
      (): Problem => message,
    );
    const { source, problems } = this.findings.get();
    if (launch === this.launch) this.findings.set({ source, problems: withProblem(problems, problem) });
  }
}
