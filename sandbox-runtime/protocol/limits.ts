/** Where a runaway program is stopped. Each is far above what a real exercise needs; docs/security.md lists them. */
export const LIMITS = {
  /** Characters in all of a program's source files. */
  sourceSize: 500_000,
  sourceFiles: 50,
  /** The sum, over all lines, of a line's length times its punctuation: one line of 10,000 characters of dense code. */
  crowding: 30_000_000,
  /** Characters printed by a checked program in all, or by a live one within a second. */
  output: 1_000_000,
  /** Calls that print, counted in the same way. */
  outputLines: 100_000,
  /** Windows, elements and figures that exist at once. */
  nodes: 50_000,
  windows: 100,
  timers: 10_000,
  /** Events that wait for one window's `read`. */
  queuedEvents: 10_000,
  /** Bytes in all of a program's private files. */
  diskSize: 5_000_000,
  diskFiles: 1_000,
  /** Characters in one message from a program. */
  messageSize: 32_000_000,
  /** The whole memory of a QuickJS instance, in bytes. */
  memory: 128 * 1024 * 1024,
  /** How long a checked program may compute before it waits again, in milliseconds. */
  busyMs: 2_000,
  /** How long all the checks of one submission may take, in milliseconds. */
  submissionMs: 8_000,
} as const;
