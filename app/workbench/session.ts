import { createContext, useContext } from 'react';
import type { Location, Problem, Source } from '@/sandbox-runtime/protocol/program';
import { Checker } from './checks/checker';
import { tally } from './checks/tally';
import { Draft, PASSED } from './drafts/draft';
import { browserDrafts, NO_DRAFTS } from './drafts/draft-store';
import { Observable } from './observable';
import type { Program } from './program';
import { rememberPassed } from './progress';
import { PrivateDisk } from './run/private-disk';
import { Runner } from './run/runner';
import { withFix } from './source';

/** A line under the toolbar that says what has just happened. */
export interface Announcement {
  text: string;
  /** The source that Undo brings back. */
  undo?: Source;
}

/** All that one workbench knows and can do. Its components, tools and slots get it from `useWorkbench`. */
export class Session {
  readonly draft: Draft;
  readonly runner: Runner;
  readonly checker: Checker;
  /** The file whose tab was last chosen. It may since have been removed. */
  readonly chosenFile: Observable<string>;
  /** The latest place that the editor was asked to go to. */
  readonly destination = new Observable<Location | null>(null);
  /** The id of the tool tab that is open. */
  readonly tool = new Observable('output');
  /** Whether the debugger's tabs are on offer. */
  readonly debugging = new Observable(false);
  readonly announcement = new Observable<Announcement | null>(null);
  /** Where the draft is kept, when that is more than this browser. */
  readonly whereSaved = new Observable<string | null>(null);
  /** Turns true once the window no longer needs the network, and the editor may have it. */
  readonly wantsEditor = new Observable(false);

  /** With no `owner`, the source is only on show: it cannot be edited, and nothing is stored. */
  constructor(
    readonly program: Program,
    readonly owner: string | null,
  ) {
    this.draft = new Draft(program.id, program.source, owner === null ? NO_DRAFTS : browserDrafts(owner));
    const disk = new PrivateDisk(owner === null ? null : `${owner}:${program.id}`, program.disk);
    this.runner = new Runner(program, disk, { trace: true });
    this.checker = new Checker(program);
    this.chosenFile = new Observable(program.source.entry);
    this.runner.subscribe((event) => {
      if (event.type === 'shortcut' && event.name === 'run') this.run({ focus: true });
      if (event.type === 'message' && event.message.type === 'showDebugger') this.showDebugger();
      if (event.type === 'message' && event.message.type === 'idle') this.wantsEditor.set(true);
      if (event.type === 'status' && !['starting', 'running'].includes(event.status.state)) this.wantsEditor.set(true);
    });
    this.runner.findings.subscribe(() => {
      if (this.runner.findings.get().problems.some(({ severity }) => severity === 'error')) this.tool.set('output');
    });
  }

  get readOnly(): boolean {
    return this.owner === null;
  }

  /** A draft never runs by itself: it may be the endless loop that made its author reload. */
  start(): void {
    if (this.program.bundle && !this.draft.edited) void this.runner.run(this.draft.source.get());
    else this.wantsEditor.set(true);
  }

  /** With `focus`, the program's window takes the keyboard. */
  run({ focus = false } = {}): void {
    this.draft.retrySave();
    this.draft.snapshot('Run');
    this.announcement.set(null);
    if (this.tool.get() === 'checks') this.tool.set('output');
    void this.runner.run(this.draft.source.get(), { focus });
  }

  showDebugger(): void {
    this.debugging.set(true);
    if (this.tool.get() !== 'repl') this.tool.set('variables');
  }

  stop(): void {
    this.runner.stop();
    this.checker.stop();
  }

  async check(): Promise<void> {
    // Where programs have no worker, or the laptop has few cores, a stuck one would hold up its own checks.
    if (this.runner.state.get().state === 'notResponding') this.runner.stop();
    const engine = this.runner.sandbox?.engine;
    if (!engine) return;
    const source = this.draft.source.get();
    this.tool.set('checks');
    const report = await this.checker.check(source, engine);
    if (!report || report.checks.length === 0) return;
    const { passed, total } = tally(report);
    this.draft.snapshot(report.passed ? PASSED : `Passed ${passed} of ${total} checks`, source);
    if (report.passed && this.owner !== null) rememberPassed(this.owner, this.program.id);
  }

  /** Swaps the whole source, keeps what was there in the history under `reason`, and says `text` beside an Undo button. */
  replace(source: Source, reason: string, text: string): void {
    const undo = this.draft.source.get();
    this.draft.replace(source, reason);
    this.announcement.set({ text, undo });
  }

  reset(): void {
    // A second press must not take away the Undo of the first.
    if (this.draft.edited) this.replace(this.program.source, 'Before Reset', 'The code is back as it started.');
    else if (!this.announcement.get()?.undo) this.announcement.set({ text: 'The code is already as it started.' });
    if (this.program.bundle) void this.runner.run(this.program.source);
  }

  /** Puts the editor's caret at `location`. */
  reveal(location: Location): void {
    this.wantsEditor.set(true);
    this.chosenFile.set(location.file);
    this.destination.set({ ...location });
  }

  applyFix(fix: NonNullable<Problem['fix']>): void {
    this.draft.edit(withFix(this.draft.source.get(), fix.location, fix.text));
    this.reveal({ ...fix.location, length: fix.text.length });
  }
}

export const SessionContext = createContext<Session | null>(null);

/** The workbench that this component is inside. Watch its parts with `useObserved`, as in `useObserved(draft.source)`. */
export function useWorkbench(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('useWorkbench is for components inside a workbench.');
  return session;
}
