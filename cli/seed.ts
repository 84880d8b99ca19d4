import { UsageError } from './errors';

/** The value of a `--seed` flag. */
export function parseSeed(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^\d{1,10}$/.test(text)) throw new UsageError('--seed must be a whole number.');
  return Number(text);
}
