// The library as QuickJS runs it. Built to dist/runtime/quickjs.js; realm.ts is the other side.
import { boot } from '../../gui/kernel/kernel';
import { trackRejections } from './rejections';

export interface Guest {
  receive(wire: string): void;
  /** Call when no promise job is pending. Runs one deferred task, and says whether there was one. */
  step(): boolean;
  /** The stack trace of whatever is running. */
  where(): string;
}

function connect(post: (wire: string) => void, evaluate: (code: string) => unknown): Guest {
  const deferred: (() => void)[] = [];
  const unhandled = trackRejections();
  const kernel = boot({
    post,
    evaluate,
    defer: (task) => void deferred.push(task),
    setAlarm() {
      throw new Error('QuickJS has only the virtual clock: start the program with a seed.');
    },
    now: Date.now,
  });
  return {
    receive: kernel.receive,
    where: () => new Error().stack ?? '',
    step() {
      for (const reason of unhandled()) kernel.uncaught(reason);
      const task = deferred.shift();
      task?.();
      return task !== undefined;
    },
  };
}

Object.assign(globalThis, { guilabConnect: connect });
