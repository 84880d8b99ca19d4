import type { Point } from './props';

const MAX_FRAMES = 12;

/** The bundle's frames in a stack trace, innermost first. Every engine writes them as `program.js:line:column`. */
export function bundleFrames(stack: string): Point[] {
  const frames = [...stack.matchAll(/\bprogram\.js:(\d+):(\d+)/g)].slice(0, MAX_FRAMES);
  return frames.map(([, line, column]) => [Number(line), Number(column)]);
}
