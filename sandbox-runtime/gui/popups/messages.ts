import { display } from '../kernel/inspect';
import { nearest } from '../kernel/spelling';
import { mayBeOptions } from '../options/signature';

/**
 * Parts the things to show from the options after them. `popup('You typed', values)` also ends in a plain object, so
 * that counts as options only if it has the name of one, or a near miss.
 */
export function splitMessages(args: readonly unknown[], readers: object): [messages: string[], options: unknown[]] {
  const last = args.at(-1);
  const isOption = (name: string): boolean => /^[a-z]\w*$/.test(name) && (name in readers || isNearMiss(name, readers));
  const hasOptions = mayBeOptions(last) && (Object.keys(last).some(isOption) || Object.keys(last).length === 0);
  return hasOptions ? [args.slice(0, -1).map(display), [last]] : [args.map(display), []];
}

/** Short words such as `name` and `count` are near to too many others. */
function isNearMiss(name: string, readers: object): boolean {
  const similar = nearest(name, Object.keys(readers));
  return similar !== undefined && name.length > 5 && similar[0] === name[0];
}

/** Any number of things to show, then perhaps options. */
export type MessagesThen<Options> = [...messages: unknown[], options: Options] | unknown[];
