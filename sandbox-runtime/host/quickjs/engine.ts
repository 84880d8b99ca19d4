import type { Connection, Engine } from '../../protocol/engine';
import { LIMITS } from '../../protocol/limits';
import { type FromProgram, parseMessage, type ToProgram } from '../../protocol/messages';
import { RUNAWAYS } from '../../protocol/runaways';
import { bundleFrames } from '../../protocol/stack';
import { createRealm, type Realm } from './realm';

/**
 * QuickJS asks whether to stop about once in 10,000 jumps and calls. Wanting this much work as well as time
 * keeps a busy server from failing a right answer that merely waited for a core.
 */
const MIN_POLLS_WHEN_STUCK = 1000;

export interface QuickJsEngine extends Engine {
  /** Loads the library ahead of the first program. */
  warmUp(): Promise<void>;
  /** Whatever is running at this `performance.now()` is stopped. */
  deadline: number;
}

/** Runs programs in QuickJS, on the calling thread. `library` is the text of dist/runtime/quickjs.js. */
export function createQuickJsEngine(library: string): QuickJsEngine {
  const spare: Realm[] = [];

  function connect(realm: Realm, listener: (message: FromProgram) => void): Connection {
    let running = true;
    let reusable = true;

    function deliver(message: ToProgram): void {
      const started = performance.now();
      let polls = 0;
      let stuck = false;
      const shouldStop = (): boolean => {
        const now = performance.now();
        stuck ||= now > engine.deadline || (++polls > MIN_POLLS_WHEN_STUCK && now - started > LIMITS.busyMs);
        return stuck || !running;
      };
      const post = (wire: string): void => {
        const parsed = running && !stuck && wire.length <= LIMITS.messageSize && parseMessage(wire);
        if (!parsed) return;
        if (parsed.type === 'exit') running = false;
        // With no memory left, QuickJS cannot even make the error that would say so.
        const starved = parsed.type === 'problem' && parsed.severity === 'error' && realm.isFull();
        listener(starved ? { ...parsed, ...RUNAWAYS.memory } : parsed);
      };

      let failure: { error: string } | undefined;
      try {
        failure = realm.deliver(JSON.stringify(message), { post, shouldStop });
      } catch (error) {
        // A trap leaves the module's stack pointer wrong, and that is not in the memory that `reset` restores.
        reusable = false;
        failure = { error: String(error) };
      }
      if (!failure || !running) return;
      running = false;
      const cause = /call stack/.test(failure.error) ? 'recursion' : stuck && !realm.isFull() ? 'busy' : 'memory';
      listener({ type: 'problem', severity: 'error', ...RUNAWAYS[cause], stack: bundleFrames(failure.error) });
      listener({ type: 'exit', failed: true });
    }

    return {
      send: (message) => void (running && deliver(message)),
      close() {
        if (reusable && !realm.hasGrown()) {
          realm.reset();
          spare.push(realm);
        }
        running = reusable = false;
      },
    };
  }

  const engine: QuickJsEngine = {
    deadline: Infinity,
    open: async (listener) => connect(spare.pop() ?? (await createRealm(library)), listener),
    async warmUp() {
      if (spare.length === 0) spare.push(await createRealm(library));
    },
  };
  return engine;
}
