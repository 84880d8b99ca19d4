import type { Message } from '@/sandbox-runtime/protocol/messages';
import { Observable } from '../observable';
import type { Runner } from '../run/runner';

export interface ReplEntry {
  id: number;
  code: string;
  /** Missing until the program has answered. */
  answer?: Pick<Message<'evaluated'>, 'text' | 'failed'>;
}

const MAX_ENTRIES = 100;
const MAX_WATCHES = 30;

/** The watch list and the REPL's transcript of one workbench. They outlast a run, and the closing of their tabs. */
export class Debugger {
  readonly watches = new Observable<string[]>([]);
  readonly latest = new Observable<Message<'variables'> | null>(null);
  readonly transcript = new Observable<ReplEntry[]>([]);
  /** A busy program is not asked again until it has answered. */
  private asked = false;
  private lastId = 0;

  constructor(private readonly runner: Runner) {
    runner.subscribe((event) => {
      if (event.type === 'status') this.asked = false;
      if (event.type === 'status' && event.status.state === 'starting') this.latest.set(null);
      if (event.type !== 'message') return;
      const { message } = event;
      if (message.type === 'evaluated') this.answer(message.id, message);
      if (message.type !== 'variables') return;
      this.asked = false;
      if (JSON.stringify(message) !== JSON.stringify(this.latest.get())) this.latest.set(message);
    });
  }

  refresh(): void {
    if (this.asked || this.runner.state.get().state !== 'running') return;
    this.asked = true;
    this.runner.sandbox?.send({ type: 'variables', watches: this.watches.get() });
  }

  watch(expression: string): void {
    this.watches.set([...new Set([...this.watches.get(), expression])].slice(-MAX_WATCHES));
    this.refresh();
  }

  unwatch(expression: string): void {
    this.watches.set(this.watches.get().filter((one) => one !== expression));
  }

  evaluate(code: string): void {
    const id = ++this.lastId;
    this.transcript.set([...this.transcript.get(), { id, code }].slice(-MAX_ENTRIES));
    if (this.runner.state.get().state === 'running') this.runner.sandbox?.send({ type: 'evaluate', id, code });
    else this.answer(id, { text: 'The REPL works while the program is waiting. Press Run first.', failed: true });
  }

  private answer(id: number, answer: ReplEntry['answer']): void {
    this.transcript.set(this.transcript.get().map((entry) => (entry.id === id ? { ...entry, answer } : entry)));
  }
}

const debuggers = new WeakMap<Runner, Debugger>();

/** Made on first use, so that a page which never debugs does not load this code. */
export function debuggerOf(runner: Runner): Debugger {
  const found = debuggers.get(runner) ?? new Debugger(runner);
  debuggers.set(runner, found);
  return found;
}
