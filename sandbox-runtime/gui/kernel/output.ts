import { LIMITS } from '../../protocol/limits';
import { link, send } from './link';
import { abort } from './problems';

export type Stream = 'out' | 'err';

/** Takes printed text, as an Output element does. Returns whether the output pane should get it too. */
export type Redirect = (text: string, stream: Stream) => boolean;

// The first writes of a turn go out at once, so that what was printed before an endless loop is seen.
const IMMEDIATE_WRITES = 200;
const BATCH_MS = 50;
const LIVE_BUDGET_MS = 1000;

const redirects: Record<Stream, Redirect[]> = { out: [], err: [] };
let pending: { stream: Stream; text: string } | null = null;
let writesThisTurn = 0;
let lastFlush = 0;
let budget = { since: 0, characters: 0, writes: 0 };

/** Sends printed text to `redirect`, until the returned function is called. The latest redirect wins. */
export function redirectOutput(redirect: Redirect, streams: Stream[] = ['out', 'err']): () => void {
  for (const stream of streams) redirects[stream].push(redirect);
  return () => {
    for (const stream of streams) redirects[stream] = redirects[stream].filter((other) => other !== redirect);
  };
}

export function write(stream: Stream, text: string): void {
  budget.characters += text.length;
  if (budget.characters > LIMITS.output || ++budget.writes > LIMITS.outputLines) {
    abort('The program was stopped because it printed far too much.', {
      hint: 'Look for a loop that prints and never ends, or never waits for window.read().',
    });
  }
  if (redirects[stream].at(-1)?.(text, stream) === false) return;
  if (pending?.stream !== stream) flushOutput();
  pending = { stream, text: (pending?.text ?? '') + text };
  if (++writesThisTurn <= IMMEDIATE_WRITES || link.host.now() - lastFlush >= BATCH_MS) flushOutput();
}

export function flushOutput(): void {
  if (!pending) return;
  send({ type: 'output', ...pending });
  pending = null;
  lastFlush = link.host.now();
}

/** Called when the program waits. A live program may go on printing for hours, so its budget is renewed. */
export function endOutputTurn(): void {
  flushOutput();
  writesThisTurn = 0;
  const now = link.host.now();
  if (link.options.seed === undefined && now - budget.since >= LIVE_BUDGET_MS) {
    budget = { since: now, characters: 0, writes: 0 };
  }
}
