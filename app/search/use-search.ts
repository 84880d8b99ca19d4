import { useEffect, useState } from 'react';
import type { SearchResult } from '@/server/content/search';

/** The latest answer, which may be for an earlier query than the one being typed. */
export type Answer = { query: string } & ({ state: 'found'; results: SearchResult[] } | { state: 'failed' });

const PAUSE_MS = 80;

export function useSearch(query: string): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();

  useEffect(() => {
    if (query === '') return;
    const outdated = new AbortController();
    const ask = async (): Promise<void> => {
      try {
        const response = await fetch(`/content/search?${new URLSearchParams({ q: query })}`, {
          signal: outdated.signal,
        });
        setAnswer(response.ok ? { query, state: 'found', results: await response.json() } : { query, state: 'failed' });
      } catch {
        if (!outdated.signal.aborted) setAnswer({ query, state: 'failed' });
      }
    };
    const timer = setTimeout(ask, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      outdated.abort();
    };
  }, [query]);

  return query === '' ? undefined : answer;
}
