import type { Call } from '../../protocol/program';
import { seededRandom } from '../../protocol/random';
import { noteScope } from '../debugger/scope';
import { GuiError } from './errors';
import { link, send } from './link';
import { MODULES } from './modules';
import { flushOutput } from './output';
import { fail } from './problems';
import { nearest } from './spelling';

let returned = false;

export const hasReturned = (): boolean => returned;

function callExport(exports: Record<string, unknown>, { name, args }: Call): unknown {
  const target = exports[name];
  if (typeof target === 'function') return target(...args);
  const similar = nearest(name, Object.keys(exports));
  throw new GuiError(`The program does not export a function named ${name}.`, {
    hint:
      similar && similar !== name
        ? `It exports ${similar}: rename that to ${name}.`
        : `Begin the function with: export async function ${name}(`,
  });
}

function toJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

async function run(code: string): Promise<void> {
  const { call, seed } = link.options;
  link.code = code;
  if (seed !== undefined) Math.random = seededRandom(seed);
  // The compiler's output reads `modules`, calls `at` and fills in `exports`: see compile/imports.ts and scopes.ts.
  const bridge = { modules: MODULES, exports: {}, at: noteScope };
  Object.defineProperty(globalThis, '__guilab', { value: bridge });
  await link.host.evaluate(code);
  const result = call ? await callExport(bridge.exports, call) : undefined;
  returned = true;
  flushOutput();
  send({ type: 'returned', json: toJson(result) });
}

export function startProgram(code: string): void {
  run(code).catch(fail);
}
