import { closest, distance } from 'fastest-levenshtein';

/** A sentence to add to a message, with a space before it, or nothing when no name is close. */
export function didYouMean(wrong: string, names: string[]): string {
  const others = names.filter((name) => name !== wrong);
  if (others.length === 0) return '';
  const best = closest(wrong, others);
  return distance(wrong.toLowerCase(), best.toLowerCase()) <= 2 ? ` Did you mean "${best}"?` : '';
}
