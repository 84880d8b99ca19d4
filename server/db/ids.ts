import { randomBytes, randomInt } from 'node:crypto';

export const newId = (): string => randomBytes(10).toString('hex');

/** For links: too long to guess. */
export const newLinkCode = (): string => randomBytes(16).toString('hex');

// No 0, O, 1, I or L: a course code is copied from a projector.
const READABLE = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';

const readable = (length: number): string =>
  Array.from({ length }, () => READABLE.charAt(randomInt(READABLE.length))).join('');

export const newJoinCode = (): string => `${readable(4)}-${readable(4)}`;

/** A course code as it is stored, however it was typed. */
export const asJoinCode = (typed: string): string =>
  typed
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, '')
    .replace(/^.{4}/, '$&-');
