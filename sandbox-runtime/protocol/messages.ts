import * as v from 'valibot';
import type { Action } from './actions';
import { integerSchema } from './numbers';
import { patchSchema } from './patches';
import type { Call, Disk } from './program';
import { FIRST_FAULT, pointSchema } from './props';

export interface StartOptions {
  /** Names the default settings file. */
  name: string;
  call?: Call;
  disk?: Disk;
  /** With a seed, `Math.random` repeats and time moves only by `advance`. Without, both are real. */
  seed?: number;
  /** Report every `read` for the event log, and where each node was made for the inspector. */
  trace?: boolean;
}

/** Each message to a program is answered, once the program has nothing left to do, by `idle` or `exit`. */
export type ToProgram =
  | ({ type: 'start'; code: string } & StartOptions)
  | { type: 'action'; action: Action }
  /** Moves the virtual clock on. With `untilWindow`, it stops early when a window opens. */
  | { type: 'advance'; ms: number; untilWindow?: boolean }
  /** The user has left for good: every window closes, and so does each one opened later. */
  | { type: 'leave' }
  /** Asks for an `idle`, to tell a waiting program from a stuck one. */
  | { type: 'ping' }
  /** Asks for `variables`, with the value of each watched expression. Needs `trace`. */
  | { type: 'variables'; watches: string[] }
  /** Runs code among those variables. Answered by `evaluated`, with the same `id`. */
  | { type: 'evaluate'; id: number; code: string };

/** How many messages the program had received, `start` included, when it sent this one. */
const seen = integerSchema;

/** A value as `console.log` would show it, or with `failed` why there is none. */
const shown = { text: v.string(), failed: v.boolean() };

export const fromProgramSchema = v.variant('type', [
  v.object({ type: v.literal('patches'), patches: v.array(patchSchema), seen }),
  v.object({ type: v.literal('output'), stream: v.picklist(['out', 'err']), text: v.string() }),
  v.object({
    type: v.literal('problem'),
    severity: v.picklist(['error', 'warning']),
    message: v.string(),
    hint: v.optional(v.string()),
    recipe: v.optional(v.string()),
    /** Line and column in the bundle, innermost call first. `locate` turns them into the author's lines. */
    stack: v.array(pointSchema),
  }),
  /** A file was written, or with `null` removed. */
  v.object({ type: v.literal('file'), path: v.string(), content: v.nullable(v.string()) }),
  /** Text for the user's clipboard. */
  v.object({ type: v.literal('clipboard'), text: v.string() }),
  /** What one `read` returned, each value as `console.log` would show it. Sent only with `trace`. */
  v.object({
    type: v.literal('read'),
    window: v.string(),
    event: v.string(),
    timeout: v.boolean(),
    values: v.array(v.strictTuple([v.string(), v.string()])),
  }),
  /** The program has called `showDebuggerWindow`. */
  v.object({ type: v.literal('showDebugger') }),
  /** What the function that last waited for the user can see, innermost first. `inside` is `null` at the top level. */
  v.object({
    type: v.literal('variables'),
    place: v.nullable(v.object({ file: v.string(), line: integerSchema, inside: v.nullable(v.string()) })),
    variables: v.array(v.object({ name: v.string(), ...shown })),
    watches: v.array(v.object({ name: v.string(), ...shown })),
  }),
  v.object({ type: v.literal('evaluated'), id: integerSchema, ...shown }),
  /** The top level, and then the called function, has returned. `json` is its result. */
  v.object({ type: v.literal('returned'), json: v.optional(v.string()) }),
  /** `reading` tells whether a `read` is waiting, and `timers` whether time alone could wake the program. */
  v.object({ type: v.literal('idle'), seen, reading: v.boolean(), timers: v.boolean() }),
  /** The last message. A failure comes after the `problem` that caused it. */
  v.object({ type: v.literal('exit'), failed: v.boolean() }),
]);
export type FromProgram = v.InferOutput<typeof fromProgramSchema>;
export type Message<T extends FromProgram['type']> = Extract<FromProgram, { type: T }>;

/** Reads what a program sent. The program is untrusted, so anything malformed gives `null`. */
export function parseMessage(wire: unknown): FromProgram | null {
  if (typeof wire !== 'string') return null;
  try {
    return v.parse(fromProgramSchema, JSON.parse(wire), FIRST_FAULT);
  } catch {
    return null;
  }
}
