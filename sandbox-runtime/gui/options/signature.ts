import { GuiError } from '../kernel/errors';
import { nearest } from '../kernel/spelling';

/** Checks one argument and gives it in the library's own form. `what` names it: "The size of Text". */
export type Reader<T> = (value: unknown, what: string) => T;

/** Other spellings that PySimpleGUI accepts, wherever the full name is an option. */
const ALIASES = { k: 'key', s: 'size', p: 'pad', changeSubmits: 'enableEvents', clickSubmits: 'enableEvents' };

/** A reader for each option, so that `satisfies Readers<Options>` keeps the types and the checks in step. */
export type Readers<Options> = Record<Exclude<keyof Options, keyof typeof ALIASES>, Reader<unknown>>;

export type Parsed<R> = { [Name in keyof R]?: R[Name] extends Reader<infer T> ? T : never };

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** The `values` of each read. They are never options, even if an element's key is 'title' or 'size'. */
export const READ_VALUES = new WeakSet<object>();

export const mayBeOptions = (value: unknown): value is Record<string, unknown> =>
  isPlainObject(value) && !READ_VALUES.has(value);

function unknownOption(owner: string, name: string, known: string[]): GuiError {
  const similar = nearest(name, [...known, ...Object.keys(ALIASES).filter((alias) => alias.length > 1)]);
  return new GuiError(`${owner} has no option named ${name}.`, {
    hint: similar ? `Did you mean ${similar}?` : `Its options are ${known.toSorted().join(', ')}.`,
    recipe: 'updating-elements',
  });
}

/**
 * Makes the parser of a call in Python's style: leading positional arguments, then a plain object of keywords.
 * `null` and `undefined` mean "not given". An unknown option is an error.
 */
export function signature<R extends Record<string, Reader<unknown>>>(
  owner: string,
  positional: readonly (keyof R & string)[],
  readers: R,
): (args: readonly unknown[]) => Parsed<R> {
  return (args) => {
    const last = args.at(-1);
    const keywords = mayBeOptions(last) ? last : undefined;
    const leading = keywords ? args.slice(0, -1) : args;
    const parsed: Record<string, unknown> = {};

    const take = (given: string, value: unknown): void => {
      const alias = Object.hasOwn(ALIASES, given) && !Object.hasOwn(readers, given);
      const name = alias ? ALIASES[given as keyof typeof ALIASES] : given;
      const read = Object.hasOwn(readers, name) ? readers[name] : undefined;
      if (!read) throw unknownOption(owner, given, Object.keys(readers));
      if (value === undefined || value === null) return;
      if (name in parsed) throw new GuiError(`${owner} was given its ${name} twice.`);
      parsed[name] = read(value, `The ${name} of ${owner}`);
    };

    leading.forEach((value, index) => {
      const name = positional[index];
      if (name !== undefined) return take(name, value);
      if (value === undefined) return;
      throw new GuiError(`${owner} was given too many arguments.`, {
        hint: `It takes ${[...positional, 'options in braces, such as { visible: true }'].join(', then ')}.`,
      });
    });
    for (const name in keywords) take(name, keywords[name]);
    return parsed as Parsed<R>;
  };
}
