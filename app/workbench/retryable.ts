/** Shares one attempt at `load` between all callers, and forgets an attempt that fails so that the next call tries again. */
export function retryable<Args extends unknown[], T>(
  load: (...args: Args) => Promise<T>,
): (...args: Args) => Promise<T> {
  let attempt: Promise<T> | undefined;
  return (...args) =>
    (attempt ??= load(...args).catch((error: unknown) => {
      attempt = undefined;
      throw error;
    }));
}
