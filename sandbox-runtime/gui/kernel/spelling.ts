import { distance } from 'fastest-levenshtein';

const squash = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** The candidate that `name` is most likely a misspelling of. Case, `_`, `-` and spaces count for nothing. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = squash(name);
  let best: string | undefined;
  let bestDistance = Math.floor(wanted.length / 3) + (wanted.length > 3 ? 2 : 1);
  for (const candidate of candidates) {
    const apart = distance(wanted, squash(candidate));
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best;
}
