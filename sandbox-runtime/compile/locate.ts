import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { Message } from '../protocol/messages';
import type { Bundle, Location, Problem } from '../protocol/program';
import type { Point } from '../protocol/props';
import { AUTHOR_NAMESPACE } from './imports';

const maps = new WeakMap<Bundle, TraceMap>();

/** The author's own places among positions in the bundle. The bundler's glue is left out. */
export function locateFrames(frames: readonly Point[], bundle: Bundle): Location[] {
  const map = maps.get(bundle) ?? new TraceMap(bundle.map);
  maps.set(bundle, map);
  const prefix = `${AUTHOR_NAMESPACE}:`;
  return frames.flatMap(([line, column]) => {
    if (!Number.isInteger(line) || line < 1 || column < 1) return [];
    const place = originalPositionFor(map, { line, column: column - 1 });
    if (!place.source?.startsWith(prefix)) return [];
    return { file: decodeName(place.source.slice(prefix.length)), line: place.line, column: place.column + 1 };
  });
}

// A source map holds URLs, so a space in a file name arrives as %20.
function decodeName(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** Points a running program's problem at the author's own file and line. */
export function locate({ severity, message, hint, recipe, stack }: Message<'problem'>, bundle: Bundle): Problem {
  const [location, ...callers] = locateFrames(stack, bundle);
  return { severity, message, hint, recipe, location, callers: callers.length > 0 ? callers : undefined };
}
