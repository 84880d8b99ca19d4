import * as v from 'valibot';

/** JSON can spell infinity, as 1e999, and `v.number()` would let it through. */
export const finiteSchema = v.custom<number>(Number.isFinite as (input: unknown) => boolean);
export const integerSchema = v.custom<number>(Number.isSafeInteger as (input: unknown) => boolean);
