import type { FileAction } from '@/sandbox-runtime/check/actions-file/format';
import type { SandboxEvent } from '@/sandbox-runtime/host/browser/sandbox';

const MAX_ACTIONS = 10_000;
const MIN_WAIT_MS = 20;

/** What the user has done to the running program, as an actions file for `guilab run`. */
export class ActionLog {
  /** What was done that an actions file cannot say. */
  readonly leftOut = new Set<string>();
  private actions: FileAction[] = [];
  /** Since when time has mattered to the program. Pauses are written down only while it has a timer. */
  private timedSince: number | null = null;
  private owedMs = 0;

  clear(): void {
    this.actions = [];
    this.leftOut.clear();
    this.timedSince = null;
    this.owedMs = 0;
  }

  hear(event: SandboxEvent): void {
    if (event.type === 'message' && event.message.type === 'idle') this.time(event.message.timers);
    if (event.type === 'status' && ['ended', 'stopped'].includes(event.status.state)) this.time(false);
    if (event.type !== 'acted') return;
    if ('leftOut' in event.recorded) this.leftOut.add(event.recorded.leftOut);
    else for (const action of [...this.takeWait(), ...event.recorded.actions]) this.add(action);
  }

  /** One action to a line, so that the file is easy to edit. */
  toFile(): string {
    for (const wait of this.takeWait()) this.add(wait);
    return `[${this.actions.map((action) => `\n  ${JSON.stringify(action)}`).join(',')}\n]\n`;
  }

  private time(matters: boolean): void {
    const now = performance.now();
    this.owedMs += now - (this.timedSince ?? now);
    this.timedSince = matters ? now : null;
  }

  private takeWait(): FileAction[] {
    this.time(this.timedSince !== null);
    if (this.owedMs < MIN_WAIT_MS) return [];
    const wait = Math.ceil(this.owedMs);
    this.owedMs = 0;
    return [{ wait }];
  }

  private add(action: FileAction): void {
    const last = this.actions.at(-1);
    if (last && 'text' in last && 'text' in action && JSON.stringify(last.type) === JSON.stringify(action.type)) {
      last.text += action.text;
    } else if (this.actions.length < MAX_ACTIONS) this.actions.push({ ...action });
    else this.leftOut.add(`everything after the first ${MAX_ACTIONS.toLocaleString('en')} actions`);
  }
}
