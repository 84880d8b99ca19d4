import { flushFiles } from '../files/store';
import { type Advice, currentFrames, GuiError, programFrames } from './errors';
import { explain } from './explain';
import { link, send } from './link';
import { flushNodes } from './nodes';
import { flushOutput } from './output';

const MAX_WARNINGS = 50;
const warned = new Set<string>();

/** Tells the author about a likely mistake, at the line that is running, and goes on. Repeats are dropped. */
export function warn(message: string, advice: Advice = {}, stack = currentFrames()): void {
  const identity = `${message}@${stack[0]}`;
  if (warned.has(identity) || warned.size >= MAX_WARNINGS) return;
  warned.add(identity);
  flushOutput();
  send({ type: 'problem', severity: 'warning', message, ...advice, stack });
}

export function exit(failed: boolean): void {
  flushOutput();
  flushFiles();
  flushNodes();
  send({ type: 'exit', failed });
  link.ended = true;
}

/** Ends the program because of `error`. */
export function fail(error: unknown): void {
  if (link.ended) return;
  flushOutput();
  send({ type: 'problem', severity: 'error', ...explain(error), stack: programFrames(error) });
  exit(true);
}

/** Ends the program in a way that its own `catch` cannot undo. For runaways. */
export function abort(message: string, advice: Advice = {}): never {
  const error = new GuiError(message, advice);
  fail(error);
  throw error;
}
