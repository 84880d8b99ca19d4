// The pair types also admit plain arrays: `const size = [10, 1]` is a number[] to TypeScript, and needs no cast.

/** Two numbers, such as `[x, y]`. */
export type Pair = readonly [number, number] | readonly number[];

/** `[width, height]`; `null` leaves one of them automatic. A single number is a width. */
export type Size = number | readonly (number | null)[];

/** Pixels all round, or `[horizontal, vertical]`, or `[[left, right], [top, bottom]]`. */
export type Padding = number | readonly (number | Pair)[];

/** A name such as `'red'` or `'alice blue'`, or a code such as `'#ff8800'`. */
export type Color = string;

/** `[text, background]`, or `'white on blue'`, or a background alone. */
export type ColorPair = string | readonly (Color | null)[];

/** `'Helvetica 14 bold'`, or `['Helvetica', 14, 'bold']`. The family `'Any'` keeps the usual one. */
export type FontSpec = string | number | readonly (string | number | null)[];

/** Anything that can be shown as text. */
export type Printable = string | number | boolean | bigint | null | undefined | readonly unknown[];

/** Suggests `T` but admits any text, because a variable that holds `'left'` is only a `string` to TypeScript. */
export type Choice<T extends string> = T | (string & {});

export type Justification = Choice<'left' | 'center' | 'right'>;
export type Alignment = Choice<'top' | 'center' | 'bottom'>;
export type Orientation = Choice<'horizontal' | 'vertical' | 'h' | 'v'>;
export type Relief = Choice<'flat' | 'raised' | 'sunken' | 'groove' | 'ridge' | 'solid'>;
