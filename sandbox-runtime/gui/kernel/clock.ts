import { LIMITS } from '../../protocol/limits';
import { link } from './link';
import { abort, fail } from './problems';

interface Timer {
  id: number;
  due: number;
  task: () => unknown;
  interval?: number;
}

/** Where the virtual clock starts: 2030-01-07, 09:00 UTC. */
const VIRTUAL_EPOCH = 1_894_006_800_000;

/** Soonest first; timers due together run in the order they were set. */
const timers: Timer[] = [];
let lastId = 0;
let virtualNow = VIRTUAL_EPOCH;
let inTimer = false;

export const isVirtual = (): boolean => link.options.seed !== undefined;

/** Milliseconds since 1970, real or virtual. */
export const now = (): number => (isVirtual() ? virtualNow : link.host.now());

export const nextDue = (): number | undefined => timers[0]?.due;

function insert(timer: Timer): void {
  timers.splice(timers.findLastIndex(({ due }) => due <= timer.due) + 1, 0, timer);
}

/** Runs `task` after `ms`, and with `repeat` every `ms` from then on. Returns an id for `clearTimer`. */
export function setTimer(task: () => unknown, ms: number, repeat = false): number {
  if (timers.length >= LIMITS.timers) {
    abort(`The program has more than ${LIMITS.timers} timers waiting.`, {
      hint: 'Look for a timer that is started inside a loop, or inside another repeating timer.',
    });
  }
  // A chain of zero delays must let time pass, or a program that polls would never be idle.
  const delay = Math.max(ms > 0 ? ms : 0, inTimer || repeat ? 1 : 0);
  insert({ id: ++lastId, due: now() + delay, task, interval: repeat ? delay : undefined });
  return lastId;
}

export function clearTimer(id: number | undefined): void {
  const index = timers.findIndex((timer) => timer.id === id);
  if (index >= 0) timers.splice(index, 1);
}

/** Runs the soonest timer if it is due by `time`, and says whether there was one. */
export function runTimerDueBy(time: number): boolean {
  const timer = timers[0];
  inTimer = timer !== undefined && timer.due <= time;
  if (!timer || !inTimer) return false;
  timers.shift();
  moveClockTo(timer.due);
  if (timer.interval !== undefined) {
    // Keeps the beat without drift, but does not make up for beats missed while the program was busy.
    const beats = Math.floor(Math.max(0, now() - timer.due) / timer.interval) + 1;
    insert({ ...timer, due: timer.due + beats * timer.interval });
  }
  try {
    timer.task();
  } catch (error) {
    fail(error);
  }
  return true;
}

export function moveClockTo(time: number): void {
  virtualNow = Math.max(virtualNow, time);
}
