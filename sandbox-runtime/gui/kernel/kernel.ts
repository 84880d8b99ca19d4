import type { ToProgram } from '../../protocol/messages';
import { answerEvaluate, answerVariables } from '../debugger/answers';
import { flushFiles } from '../files/store';
import { isReading } from '../window/reading';
import { leaveForGood, openWindows } from '../window/state';
import { isVirtual, moveClockTo, nextDue, now, runTimerDueBy } from './clock';
import { GuiError } from './errors';
import { installGlobals } from './globals';
import { type Host, link, send } from './link';
import { dispatch, flushNodes } from './nodes';
import { endOutputTurn } from './output';
import { exit, fail } from './problems';
import { hasReturned, startProgram } from './program';

export interface Kernel {
  /** Takes one `ToProgram` message, as JSON. */
  receive(wire: string): void;
  /** Takes an error that nothing in the program caught. */
  uncaught(error: unknown): void;
}

const { parse } = JSON;

/** The timers to run before the program counts as idle. */
let horizon: { time: number; untilWindow?: boolean } = { time: 0 };
let settling = false;

function handle(message: ToProgram): void {
  if (message.type === 'start') {
    const { code, ...options } = message;
    link.options = options;
    startProgram(code);
  } else if (message.type === 'action') dispatch(message.action);
  else if (message.type === 'leave') leaveForGood();
  else if (message.type === 'variables') answerVariables(message.watches);
  else if (message.type === 'evaluate') answerEvaluate(message.id, message.code);

  const advance = message.type === 'advance' ? message : { ms: 0, untilWindow: false };
  horizon = { time: now() + advance.ms, untilWindow: advance.untilWindow };
}

function settleSoon(): void {
  if (settling) return;
  settling = true;
  link.host.defer(settle);
}

function wake(): void {
  horizon = { time: now() };
  settleSoon();
}

function settle(): void {
  settling = false;
  if (link.ended) return;
  if (horizon.untilWindow && openWindows.size > 0) horizon = { time: now() };
  if (runTimerDueBy(horizon.time)) return settleSoon();
  moveClockTo(horizon.time);

  const due = nextDue();
  const reading = isReading();
  if (due === undefined && !reading) {
    if (hasReturned()) return exit(false);
    if (openWindows.size === 0)
      return fail(new GuiError('The program is waiting for a promise that nothing can settle.'));
  }
  endOutputTurn();
  flushFiles();
  flushNodes();
  send({ type: 'idle', seen: link.seen, reading, timers: due !== undefined });
  if (due !== undefined && !isVirtual()) link.host.setAlarm(Math.max(0, due - now()), wake);
}

/** Readies this realm for one program. */
export function boot(host: Host): Kernel {
  link.host = host;
  installGlobals();
  return {
    receive(wire) {
      if (link.ended) return;
      link.seen++;
      try {
        handle(parse(wire));
      } catch (error) {
        fail(error);
      }
      settleSoon();
    },
    uncaught: fail,
  };
}
