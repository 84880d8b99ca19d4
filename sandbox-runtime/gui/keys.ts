import type { Element } from './element';

/** Names an element: text, a number, or an array of those, such as `[row, column]`. */
export type Key = string | number | readonly Key[];

/** A value whose type the layout cannot tell. It can be used as anything, so it never needs a cast. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Loose = any;

/** Any element at all. */
export type AnyElement = Element<Key, unknown, unknown>;

/** One row of a layout, from left to right. */
export type Row = AnyElement[];

/** The rows of a window, from top to bottom. Give this type to a layout that you build with `push`. */
export type Layout = Row[];

/** What windows and containers accept as a layout. */
export type Rows = readonly (readonly AnyElement[])[];

/** Carries an element's key, value and children for the type checker. Nothing has it at run time. */
export declare const TYPES: unique symbol;

type Carrier = { readonly [TYPES]: { key: unknown; value: unknown; children: unknown } };
type KeyOf<E> = E extends Carrier ? E[typeof TYPES]['key'] : never;
type ValueOf<E> = E extends Carrier ? E[typeof TYPES]['value'] : never;

/** The elements of a layout, and all that they contain. Never wrap it in `NoInfer`, which fuses the union's members. */
export type ElementsOf<L extends Rows> = WithChildren<L[number][number]>;
type WithChildren<E> = unknown extends E
  ? AnyElement
  : E extends Carrier
    ? E | (unknown extends E[typeof TYPES]['children'] ? AnyElement : E[typeof TYPES]['children'])
    : never;

/** The keys that can be written out. The others were computed, so any text may be one of them. */
type Literal<K> = K extends string | number ? (Record<never, never> extends Record<K, 0> ? never : K) : never;
type IsComputed<K> = [Exclude<K, Literal<K> | number>] extends [never] ? false : true;
type Others<K> = IsComputed<K> extends true ? { [key: string]: Loose } : { [automaticKey: number]: Loose };

type WithValue<E> = E extends Carrier ? ([ValueOf<E>] extends [never] ? never : E) : never;

/** The `values` of a window that holds the elements `E`. */
export type Values<E = AnyElement> = {
  [One in WithValue<E> as Literal<KeyOf<One>>]: ValueOf<One>;
} & Others<KeyOf<WithValue<E>>>;

/** The elements `E`, by key. */
export type ElementsByKey<E> = { readonly [One in E as Literal<KeyOf<One>>]: One } & Others<KeyOf<E>>;

/** Any key at all, written so that the editor still suggests those of the elements `E`. */
export type SuggestedKey<E> = Literal<KeyOf<E>> | (string & {}) | (number & {}) | readonly Key[];

/** The element that `find(key)` gives. */
export type Found<E, K> = K extends Literal<KeyOf<E>> & keyof ElementsByKey<E> ? ElementsByKey<E>[K] : Loose;

/** @internal Array keys compare by content, and `values` holds them under this name. */
export const keyName = (key: Key): string => String(key);
