// What a program can use besides the language itself. gui/kernel/globals provides these in every engine.

/** Prints to the output pane. */
declare const console: {
  /** Prints its arguments on one line, with a space between them. */
  log(...values: unknown[]): void;
  info(...values: unknown[]): void;
  debug(...values: unknown[]): void;
  /** Prints to the error stream, which checks do not count as output. */
  warn(...values: unknown[]): void;
  /** Prints to the error stream, which checks do not count as output. */
  error(...values: unknown[]): void;
  /** Prints to the error stream unless `condition` holds. */
  assert(condition: unknown, ...values: unknown[]): void;
};

/** Calls `task` once, after `ms` milliseconds. To pause your own code, use `await sg.sleep(ms)`. */
declare function setTimeout<A extends unknown[]>(task: (...args: A) => unknown, ms?: number, ...args: A): number;
declare function setTimeout(task: (value: undefined) => unknown, ms?: number): number;
/** Calls `task` every `ms` milliseconds, until `clearInterval`. */
declare function setInterval<A extends unknown[]>(task: (...args: A) => unknown, ms?: number, ...args: A): number;
declare function clearTimeout(id: number | undefined): void;
declare function clearInterval(id: number | undefined): void;
declare function queueMicrotask(task: () => void): void;

declare const performance: {
  /** Milliseconds since some fixed moment. Subtract two readings to time something. */
  now(): number;
};

/** Makes a deep copy of arrays, objects, maps, sets and dates. */
declare function structuredClone<T>(value: T): T;
/** Encodes text as base64. */
declare function btoa(text: string): string;
/** Decodes base64. */
declare function atob(base64: string): string;

/** Turns text into UTF-8 bytes. */
declare class TextEncoder {
  encode(text?: string): Uint8Array;
}

/** Turns UTF-8 bytes into text. */
declare class TextDecoder {
  constructor(encoding?: 'utf-8');
  decode(bytes?: Uint8Array | ArrayBuffer): string;
}
