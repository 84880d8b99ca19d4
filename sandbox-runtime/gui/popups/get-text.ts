import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Printable } from '../options/types';
import { prompt, PROMPT_READERS, type PromptOptions } from './prompt';

export interface GetTextOptions extends PromptOptions {
  /** The text that the box starts with. */
  defaultText?: Printable;
  /** Show this character in place of each one typed, such as `'*'`. Such an answer is never kept in a history. */
  passwordChar?: string;
}

const parse = signature('popupGetText', ['message', 'title', 'defaultText'], {
  ...PROMPT_READERS,
  defaultText: read.text,
  passwordChar: read.text,
} satisfies Readers<GetTextOptions>);

/**
 * Asks for one line of text. The answer is that text, or `null` if the user cancels. Needs `await`.
 *
 * @example
 * const name = await sg.popupGetText('What is your name?');
 * console.log(name === null ? 'Never mind' : `Hello, ${name}`);
 */
export function popupGetText(message: Printable, options?: GetTextOptions): Promise<string | null>;
export function popupGetText(message: Printable, title: string, options?: GetTextOptions): Promise<string | null>;
export function popupGetText(
  message: Printable,
  title: string | null,
  defaultText: Printable,
  options?: GetTextOptions,
): Promise<string | null>;
export function popupGetText(...args: unknown[]): Promise<string | null> {
  const options = parse(args);
  return prompt(options, options.defaultText);
}
