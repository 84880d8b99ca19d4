import * as scrypt from 'better-auth/crypto';

export const PASSWORD_LENGTH = { min: 8, max: 128 } as const;

// Hashes run in Node's four I/O threads. A class signing in must leave some free for serving files.
const lanes: Promise<unknown>[] = [Promise.resolve(), Promise.resolve()];

function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const result = Promise.resolve(lanes.shift()).then(work);
  lanes.push(result.catch(() => undefined));
  return result;
}

export const hashPassword = (password: string): Promise<string> => inTurn(() => scrypt.hashPassword(password));

export const verifyPassword = (attempt: { hash: string; password: string }): Promise<boolean> =>
  inTurn(() => scrypt.verifyPassword(attempt));
