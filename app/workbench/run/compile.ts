import type { Compiled, Source } from '@/sandbox-runtime/protocol/program';
import { assetUrl } from '../assets';
import type { Assets, Program } from '../program';
import { sameSource } from '../source';
import type { CompilerReply, CompilerRequest } from './compiler-worker';

const NOT_LOADED = 'The compiler could not be loaded. Check your connection and try again.';

/** The page's one compiler. After a failure it is thrown away, and the next request starts another. */
class CompilerThread {
  failed = false;
  private readonly worker: Worker;
  private readonly waiting = new Set<(error: Error) => void>();

  constructor(private readonly assets: Assets) {
    this.worker = new Worker(assetUrl(assets, 'compiler-worker.js'), { name: 'compiler' });
    this.worker.onerror = (event) => this.fail(event.message);
  }

  compile(source: Source): Promise<Compiled> {
    return new Promise((resolve, reject) => {
      const { port1: replies, port2: replyTo } = new MessageChannel();
      this.waiting.add(reject);
      replies.onmessage = ({ data }: MessageEvent<CompilerReply>) => {
        replies.close();
        if ('failure' in data) return this.fail(data.failure);
        this.waiting.delete(reject);
        resolve(data);
      };
      const request: CompilerRequest = { wasmUrl: assetUrl(this.assets, 'esbuild.wasm'), source, replyTo };
      this.worker.postMessage(request, [replyTo]);
    });
  }

  private fail(cause: unknown): void {
    this.failed = true;
    this.worker.terminate();
    for (const reject of this.waiting) reject(new Error(NOT_LOADED, { cause }));
  }
}

let thread: CompilerThread | undefined;
/** The editor compiles during pauses in typing, so Run usually finds its bundle here. */
const results = new WeakMap<Source, Promise<Compiled>>();

/** Rejects only when the compiler itself cannot be loaded. */
export function compile(assets: Assets, source: Source): Promise<Compiled> {
  if (!thread || thread.failed) thread = new CompilerThread(assets);
  const result = results.get(source) ?? thread.compile(source);
  results.set(source, result);
  result.catch(() => results.delete(source));
  return result;
}

/** Like `compile`, but a program that has not been edited needs no compiler. */
export async function bundleOf({ assets, bundle, source: original }: Program, source: Source): Promise<Compiled> {
  return bundle && sameSource(source, original) ? { ok: true, bundle, problems: [] } : compile(assets, source);
}
