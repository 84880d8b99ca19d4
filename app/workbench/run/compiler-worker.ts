// The entry of the asset compiler-worker.js. Compiling here keeps the page smooth on a slow laptop.
import * as esbuild from 'esbuild-wasm';
import { createCompiler } from '@/sandbox-runtime/compile/compiler';
import type { Compiled, Source } from '@/sandbox-runtime/protocol/program';

export interface CompilerRequest {
  wasmUrl: string;
  source: Source;
  replyTo: MessagePort;
}
export type CompilerReply = Compiled | { failure: string };

const compiler = createCompiler(esbuild);
let started: Promise<void> | undefined;

self.onmessage = async ({ data: { wasmUrl, source, replyTo } }: MessageEvent<CompilerRequest>) => {
  const reply = (message: CompilerReply): void => replyTo.postMessage(message);
  try {
    await (started ??= esbuild.initialize({ wasmURL: wasmUrl, worker: false }));
    reply(await compiler.compile(source));
  } catch (error) {
    reply({ failure: String(error) });
  }
};
