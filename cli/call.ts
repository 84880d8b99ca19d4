import type { Call } from '@/sandbox-runtime/protocol/program';
import { UsageError } from './errors';

/** Reads the flags `--call` and `--args`. */
export function parseCall(name: string | undefined, json: string | undefined): Call | undefined {
  if (name === undefined && json !== undefined) throw new UsageError('--args goes with --call.');
  if (name === undefined) return undefined;
  let args: unknown;
  try {
    args = JSON.parse(json ?? '[]');
  } catch {
    args = undefined;
  }
  if (!Array.isArray(args)) throw new UsageError(`--args must be a JSON array, such as '[3, "pear"]'.`);
  return { name, args };
}
