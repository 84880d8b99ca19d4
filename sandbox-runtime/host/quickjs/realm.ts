import variant from '@jitl/quickjs-wasmfile-release-sync';
import { newQuickJSWASMModuleFromVariant, newVariant, type QuickJSHandle } from 'quickjs-emscripten-core';
import { LIMITS } from '../../protocol/limits';

const PAGE = 64 * 1024;
const INITIAL_PAGES = 256;
const JOBS_AT_A_TIME = 1000;
/** The module's own stack is 5 MB. */
const STACK_BYTES = 4 * 1024 * 1024;

export interface RealmUser {
  post(wire: string): void;
  /** Asked often while the program computes. */
  shouldStop(): boolean;
}

/** A QuickJS instance with the library loaded, which can be put back exactly as it was. */
export interface Realm {
  /** Delivers a message and runs the program until it waits. Gives the stack trace if it had to be cut short. */
  deliver(wire: string, user: RealmUser): { error: string } | undefined;
  /** Whether the program has made the memory grow, which cannot be undone. */
  hasGrown(): boolean;
  isFull(): boolean;
  /** Wipes all trace of the last program. */
  reset(): void;
}

function usedLength(memory: WebAssembly.Memory): number {
  const words = new Uint32Array(memory.buffer);
  return Math.min(memory.buffer.byteLength, words.findLastIndex((word) => word !== 0) * 4 + PAGE);
}

export async function createRealm(library: string): Promise<Realm> {
  // QuickJS's own memory limit does not hold against a growing array, so the cap is on the memory itself.
  const memory = new WebAssembly.Memory({ initial: INITIAL_PAGES, maximum: LIMITS.memory / PAGE });
  const quickJs = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory: memory }));
  const runtime = quickJs.newRuntime();
  const context = runtime.newContext();
  let user: RealmUser | undefined;
  runtime.setMaxStackSize(STACK_BYTES);

  const post = context.newFunction('post', (wire) => user?.post(context.getString(wire)));
  const evaluate = context.newFunction('evaluate', (code) =>
    context.evalCode(context.getString(code), 'program.js', { type: 'global' }),
  );
  context.unwrapResult(context.evalCode(library, 'simplegui.js', { type: 'global' }));
  const connect = context.getProp(context.global, 'guilabConnect');
  const guest = context.unwrapResult(context.callFunction(connect, context.undefined, post, evaluate));
  const receive = context.getProp(guest, 'receive');
  const step = context.getProp(guest, 'step');
  const where = context.getProp(guest, 'where');

  // Asked at the moment of stopping, because promises swallow the error that QuickJS raises then.
  let stoppedAt: string | undefined;
  runtime.setInterruptHandler(() => {
    if (!user?.shouldStop()) return false;
    if (stoppedAt !== undefined) return true;
    stoppedAt = '';
    const trace = context.callFunction(where, context.undefined);
    if (!trace.error) stoppedAt = context.getString(trace.value);
    return true;
  });

  // Evaluating the library takes far longer than copying memory. All of QuickJS's state is in this memory, and
  // the handles above are addresses in it, so they stay right when the copy is put back.
  const snapshot = new Uint8Array(memory.buffer).slice(0, usedLength(memory));
  const initialSize = memory.buffer.byteLength;

  function describe(error: QuickJSHandle): { error: string } {
    const { message = '', stack = '' } = Object(context.dump(error));
    return { error: `${message}\n${stack}` };
  }

  function run(wire: string, { shouldStop }: RealmUser): { error: string } | undefined {
    const received = context.newString(wire).consume((text) => context.callFunction(receive, context.undefined, text));
    if (received.error) return describe(received.error);
    received.dispose();
    while (!shouldStop()) {
      if (runtime.hasPendingJob()) {
        const jobs = runtime.executePendingJobs(JOBS_AT_A_TIME);
        if (jobs.error) return describe(jobs.error);
        continue;
      }
      const stepped = context.callFunction(step, context.undefined);
      if (stepped.error) return describe(stepped.error);
      if (!stepped.value.consume(context.dump)) return undefined;
    }
    return { error: '' };
  }

  return {
    deliver(wire, newUser) {
      user = newUser;
      try {
        const failure = run(wire, newUser);
        return failure && stoppedAt ? { error: stoppedAt } : failure;
      } finally {
        user = stoppedAt = undefined;
      }
    },
    hasGrown: () => memory.buffer.byteLength > initialSize,
    isFull: () => memory.buffer.byteLength > LIMITS.memory * 0.9,
    reset: () => new Uint8Array(memory.buffer).set(snapshot),
  };
}
