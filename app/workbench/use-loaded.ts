import { useEffect, useState } from 'react';

export type Loading<T> = { state: 'loading' } | { state: 'failed'; retry(): void } | { state: 'loaded'; value: T };

/** Calls `load` when it is given, which must be the same function from render to render, and again on `retry`. */
export function useLoaded<T>(load: (() => Promise<T>) | null): Loading<T> {
  const [loading, setLoading] = useState<Loading<T>>({ state: 'loading' });

  useEffect(() => {
    if (!load) return;
    let wanted = true;
    const settle = (outcome: Loading<T>): void => {
      if (wanted) setLoading(outcome);
    };
    const attempt = (): void => {
      settle({ state: 'loading' });
      load().then(
        (value) => settle({ state: 'loaded', value }),
        () => settle({ state: 'failed', retry: attempt }),
      );
    };
    attempt();
    return () => {
      wanted = false;
    };
  }, [load]);

  return loading;
}
