import { readFileSync } from 'node:fs';
import { normalizeText } from '@/sandbox-runtime/compile/source';

/** A file could not be read. The message names it and says why. */
export class FileError extends Error {}

/** Windows-1252 from 0x80 to 0x9f, which Node's own decoder reads as Latin-1 in some versions. */
const WINDOWS_PUNCTUATION = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes;
  if (bytes.length < 2) return undefined;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : undefined;
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(utf16Order(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    const latin1 = Buffer.from(bytes).toString('latin1');
    return latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_PUNCTUATION.charAt(byte.charCodeAt(0) - 0x80));
  }
}

/** Text as people save it: UTF-8 or UTF-16, with or without a mark, else Windows-1252. Line breaks become `\n`. */
export const decodeText = (bytes: Uint8Array): string => normalizeText(decode(bytes));

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function readText(path: string): string {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new FileError(`Cannot read ${path}: ${REASONS[code] ?? message}.`, { cause: error });
  }
}
