import { useLayoutEffect, useState } from 'react';
import useSWR, { mutate } from 'swr';
import type { Loaded, Query } from './endpoint';
import { read, type ApiError } from './request';

const RETRY_MS = 4_000;

export interface Answer<Data> {
  data: Data;
  /** Why the latest attempt to read it failed. `data` is then from an earlier one. */
  error: ApiError | undefined;
}

/** How often to ask again, in milliseconds; 0 for only when the tab is returned to. A hidden tab never asks. */
type Pace<Data> = number | ((data: Data | undefined) => number);

export function useQuery<Data>(wanted: Query<Data> | null, pace: Pace<Data> = 0): Answer<Data | undefined> {
  // As a number, so that a change of pace applies at once, not after the wait that has begun.
  const [every, setEvery] = useState(0);
  const { data, error } = useSWR<Data, ApiError, string | null>(wanted?.url ?? null, (url) => read<Data>({ url }), {
    fallbackData: wanted?.data,
    refreshInterval: every,
    // A lab's network may have no way out to the internet, which some browsers take for being offline.
    refreshWhenOffline: true,
    dedupingInterval: 500,
    focusThrottleInterval: 1_000,
    onErrorRetry(failure, _url, _config, retry) {
      if (failure.passing || failure.code === 'too-many') setTimeout(() => void retry(), RETRY_MS);
    },
  });
  const due = typeof pace === 'number' ? pace : pace(data);
  if (due !== every) setEvery(due);
  return { data, error };
}

/** Keeps what a server component loaded up to date. */
export function useLive<Data>(loaded: Loaded<Data>, pace: Pace<Data> = 0): Answer<Data> {
  const { data = loaded.data, error } = useQuery(loaded, pace);
  // It is newer than what an earlier visit left in the cache.
  useLayoutEffect(() => void mutate(loaded.url, loaded.data), [loaded]);
  return { data, error };
}

/** Reads again all that is on screen. */
export async function refreshQueries(): Promise<void> {
  await mutate(() => true);
}
