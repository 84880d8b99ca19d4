import { readFileSync } from 'node:fs';
import { bytesToText } from '@/sandbox-runtime/protocol/text-bytes';

/** A file could not be read. The message names it and says why. */
export class FileError extends Error {}

/** Text as people save it: UTF-8 or UTF-16, with or without a mark, else Windows-1252. Line breaks become `\n`. */
export const decodeText = (bytes: Uint8Array): string => bytesToText(Buffer.from(bytes).toString('latin1'));

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export const readText = (path: string): string => decodeText(readBytes(path));

export function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new FileError(`Cannot read ${path}: ${REASONS[code] ?? message}.`, { cause: error });
  }
}
