import type { ErrorCode } from './api/endpoints';

/** A request that will not be carried out. Its message is written for the person who asked. */
export class Refusal extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: { field?: string; retryAfterMs?: number } = {},
  ) {
    super(message);
  }
}

/** `value`, unless there is none. `what` completes "There is no such …". */
export function found<T>(value: T | null | undefined, what: string): T {
  if (value === null || value === undefined) throw new Refusal('not-found', `There is no such ${what}.`);
  return value;
}
