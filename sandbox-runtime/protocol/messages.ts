import * as z from 'zod/mini';
import type { Action } from './actions';
import { patchSchema } from './patches';
import type { Call, Disk } from './program';
import { pointSchema } from './props';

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
const seen = z.int();

/** A value as `console.log` would show it, or with `failed` why there is none. */
const shown = { text: z.string(), failed: z.boolean() };

export const fromProgramSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('patches'), patches: z.array(patchSchema), seen }),
  z.object({ type: z.literal('output'), stream: z.enum(['out', 'err']), text: z.string() }),
  z.object({
    type: z.literal('problem'),
    severity: z.enum(['error', 'warning']),
    message: z.string(),
    hint: z.optional(z.string()),
    recipe: z.optional(z.string()),
    /** Line and column in the bundle, innermost call first. `locate` turns them into the author's lines. */
    stack: z.array(pointSchema),
  }),
  /** A file was written, or with `null` removed. */
  z.object({ type: z.literal('file'), path: z.string(), content: z.nullable(z.string()) }),
  /** Text for the user's clipboard. */
  z.object({ type: z.literal('clipboard'), text: z.string() }),
  /** What one `read` returned, each value as `console.log` would show it. Sent only with `trace`. */
  z.object({
    type: z.literal('read'),
    window: z.string(),
    event: z.string(),
    timeout: z.boolean(),
    values: z.array(z.tuple([z.string(), z.string()])),
  }),
  /** The program has called `showDebuggerWindow`. */
  z.object({ type: z.literal('showDebugger') }),
  /** What the function that last waited for the user can see, innermost first. `inside` is `null` at the top level. */
  z.object({
    type: z.literal('variables'),
    place: z.nullable(z.object({ file: z.string(), line: z.int(), inside: z.nullable(z.string()) })),
    variables: z.array(z.object({ name: z.string(), ...shown })),
    watches: z.array(z.object({ name: z.string(), ...shown })),
  }),
  z.object({ type: z.literal('evaluated'), id: z.int(), ...shown }),
  /** The top level, and then the called function, has returned. `json` is its result. */
  z.object({ type: z.literal('returned'), json: z.optional(z.string()) }),
  /** `reading` tells whether a `read` is waiting, and `timers` whether time alone could wake the program. */
  z.object({ type: z.literal('idle'), seen, reading: z.boolean(), timers: z.boolean() }),
  /** The last message. A failure comes after the `problem` that caused it. */
  z.object({ type: z.literal('exit'), failed: z.boolean() }),
]);
export type FromProgram = z.infer<typeof fromProgramSchema>;
export type Message<T extends FromProgram['type']> = Extract<FromProgram, { type: T }>;

/** Reads what a program sent. The program is untrusted, so anything malformed gives `null`. */
export function parseMessage(wire: unknown): FromProgram | null {
  if (typeof wire !== 'string') return null;
  try {
    return fromProgramSchema.safeParse(JSON.parse(wire)).data ?? null;
  } catch {
    return null;
  }
}
