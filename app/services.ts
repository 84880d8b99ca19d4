import type { Services } from '@/server/services';

/** What `guilab serve` built when it started. For server components only. */
export function services(): Services {
  if (!globalThis.guilabServices) throw new Error('These pages are served by `guilab serve`, not by Next alone.');
  return globalThis.guilabServices;
}
