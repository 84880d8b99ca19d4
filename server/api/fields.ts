// The pieces that request schemas are made of. Their messages are shown to people.
import { z } from 'zod';
import { LIMITS } from '@/sandbox-runtime/protocol/limits';
import type { Source } from '@/sandbox-runtime/protocol/program';
import { PASSWORD_LENGTH } from '../accounts/passwords';

const atMost = (max: number): string => `This can have at most ${max.toLocaleString('en')} characters.`;

/** May be empty, and may have line breaks. PostgreSQL cannot store NUL, and the other controls only do harm. */
export const text = (max: number): z.ZodString =>
  z
    .string()
    .trim()
    .max(max, atMost(max))
    .regex(/^[\P{Cc}\n\r\t]*$/u, 'This holds a control character.');

export const optionalLine = (max: number): z.ZodString => text(max).overwrite((value) => value.replace(/\s+/g, ' '));
export const line = (max: number): z.ZodString => optionalLine(max).min(1, 'This cannot be empty.');

export const id = line(200);
export const personName = line(200);
export const comment = text(2_000);
export const email = z
  .string()
  .trim()
  .toLowerCase()
  .max(254, atMost(254))
  .pipe(z.email('This is not an email address.'));
export const anyPassword = z.string().max(PASSWORD_LENGTH.max, atMost(PASSWORD_LENGTH.max));
export const newPassword = anyPassword.min(
  PASSWORD_LENGTH.min,
  `A password needs at least ${PASSWORD_LENGTH.min} characters.`,
);

const AS_TIME = 'Give a date between the years 2000 and 2200, in milliseconds since 1970.';
export const time = z.int(AS_TIME).min(Date.UTC(2000, 0), AS_TIME).max(Date.UTC(2200, 0), AS_TIME);
/** What an `integer` column holds. */
export const count = z
  .int()
  .min(0)
  .max(2 ** 31 - 1);

const sizeOf = ({ files }: Source): number => Object.values(files).reduce((size, content) => size + content.length, 0);

export const source: z.ZodType<Source> = z
  .object({ entry: z.string(), files: z.record(z.string().min(1).max(200), z.string()) })
  .refine(({ entry, files }) => Object.hasOwn(files, entry), 'The program’s main file is not among its files.')
  .refine(
    ({ files }) => Object.keys(files).length <= LIMITS.sourceFiles,
    `A program can have at most ${LIMITS.sourceFiles} files.`,
  )
  .refine(
    (program) => sizeOf(program) <= LIMITS.sourceSize,
    `A program can have at most ${LIMITS.sourceSize.toLocaleString('en')} characters.`,
  );
