import type { Call, Disk, Json, Source } from '../protocol/program';
import type { App } from './app';
import type { Random } from './random';

export interface RunOptions {
  /** The exported function to call after the top level has run. */
  call?: Call;
  /** The private files to start with, in place of those that the page ships: another run's `app.disk`. */
  disk?: Disk;
  /** Text files to add to them, by path. */
  files?: Record<string, string>;
}

/** What a check is given. Take the parts that you need: `async ({ call, random }) => …`. */
export interface CheckTools {
  /** Starts the program in a fresh sandbox, and waits until it waits. */
  run(options?: RunOptions): Promise<App>;
  /** As `run`, then calls one of its exported functions. */
  call(name: string, ...args: Json[]): Promise<App>;
  /** What a `simplegui` function returns in a sandbox that the student's code has not touched: `library('themeList')`. */
  library(name: string, ...args: Json[]): Promise<unknown>;
  random: Random;
  /** The student's files. */
  source: Source;
  /** Unless `holds`, fails with "After …, expected `expected`, but `actual`." */
  expect(holds: unknown, expected: string, actual: string): void;
  /** Compares by content, and fails with "After …, expected `what` to be `wanted`, but it is `actual`." */
  expectEqual(what: string, actual: unknown, wanted: unknown): void;
  /** Fails with "After …, expected `expected`, but `actual`." */
  fail(expected: string, actual: string): never;
}

export interface Check {
  name: string;
  body(tools: CheckTools): void | Promise<void>;
}

/** One named thing that a right answer does. Students see the name, so write it as a fact: "Exit closes the window". */
export function check(name: string, body: Check['body']): Check {
  return { name, body };
}
