import type { Problem } from '../protocol/program';
import type { Kind } from '../protocol/props';

const MAX_QUOTED = 120;
const MAX_LISTED = 8;
const MAX_MESSAGE = 4_000;

/** What to look for in a label or a line: exact text, or a pattern. */
export type TextMatch = string | RegExp;

/** Spaces at the end of a line never matter, since a person cannot see them. */
export const matches = (actual: string, wanted: TextMatch): boolean =>
  typeof wanted === 'string' ? actual.trimEnd() === wanted.trimEnd() : actual.trimEnd().search(wanted) >= 0;

/** Labels are read more loosely: "Name:" is labelled Name. */
export function matchesLabel(actual: string, wanted: TextMatch): boolean {
  const bare = (label: string): string => label.trim().replace(/\s*:$/, '');
  return typeof wanted === 'string' ? bare(actual) === bare(wanted) : matches(actual.trim(), wanted);
}

export function quote(text: TextMatch): string {
  if (typeof text !== 'string') return `something like ${text}`;
  return `"${text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text}"`.replaceAll('\n', '\\n');
}

/** Keeps both ends, since a failure says what it expected first and what it found last. */
export const shortened = (message: string): string =>
  message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE / 2)} … ${message.slice(-MAX_MESSAGE / 2)}` : message;

export function sentenceList(items: readonly string[]): string {
  if (items.length > MAX_LISTED)
    return `${items.slice(0, MAX_LISTED - 1).join(', ')} and ${items.length - MAX_LISTED + 1} more`;
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : (items[0] ?? 'nothing');
}

export const quoteAll = (texts: readonly TextMatch[]): string => sentenceList(texts.map(quote));

/** A value as the student would write it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

const NOUNS: Partial<Record<Kind, string>> = { radio: 'radio button', combo: 'combo box', spin: 'spinner' };

/** 'progressBar' is "progress bar". */
export const noun = (kind: Kind): string =>
  NOUNS[kind] ?? kind.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export const withArticle = (word: string): string => `${/^[aeiou]/.test(word) ? 'an' : 'a'} ${word}`;

export function counted(count: number, word: string): string {
  const plural = word.endsWith('x') ? `${word}es` : `${word}s`;
  return count === 0 ? `no ${plural}` : `${count} ${count === 1 ? word : plural}`;
}

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** `file:line: message hint`, on one line. */
export function describeProblem({ location, message, hint }: Problem): string {
  return `${location ? `${location.file}:${location.line}: ` : ''}${message}${hint ? ` ${hint}` : ''}`;
}

/** "1st", "2nd", "11th". A bare number could be taken for one that counts from 0. */
export function ordinal(place: number): string {
  const ending = Math.floor(place / 10) % 10 === 1 ? undefined : ['th', 'st', 'nd', 'rd'][place % 10];
  return `${place}${ending ?? 'th'}`;
}
