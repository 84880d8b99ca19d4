import type { Source } from '@/sandbox-runtime/protocol/program';
import { bytesToText } from '@/sandbox-runtime/protocol/text-bytes';
import { toByteString } from '../bytes';
import { sourceFault } from '../source';
import { MAX_SOURCE_BYTES, SOURCE_FILE, unzipSourceFiles } from './zip';

const MAX_ZIP_BYTES = 50_000_000;

/** The message says what is wrong with the chosen files, to the person who chose them. */
export class UploadError extends Error {}

async function contentsOf(file: File): Promise<[string, Uint8Array][]> {
  const isZip = /\.zip$/i.test(file.name);
  const tooLarge = new UploadError(`${file.name} is too large to be a program.`);
  if (!isZip && !SOURCE_FILE.test(file.name))
    throw new UploadError(`${file.name} is not a .ts file or a .zip of them.`);
  if (file.size === 0) throw new UploadError(`${file.name} is empty.`);
  if (file.size > (isZip ? MAX_ZIP_BYTES : MAX_SOURCE_BYTES)) throw tooLarge;
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    return isZip ? unzipSourceFiles(bytes) : [[file.name, bytes]];
  } catch (error) {
    throw error instanceof RangeError ? tooLarge : new UploadError(`${file.name} is damaged, or cannot be read.`);
  }
}

function textOf(name: string, bytes: Uint8Array): string {
  const text = bytesToText(toByteString(bytes));
  // Videos end in .ts too.
  if (text.includes('\0')) throw new UploadError(`${name} is not a text file.`);
  return text;
}

/**
 * The program after `chosen` files are put into it. A file replaces the one of its name, and others are added. A lone
 * file that nothing in the program names is the main file, whatever it is called: that is how one is downloaded.
 */
export async function withUploads(current: Source, chosen: File[]): Promise<Source> {
  const contents = (await Promise.all(chosen.map(contentsOf))).flat();
  const [first] = contents;
  if (!first) throw new UploadError('There is no .ts file in that.');
  const [name] = first;
  const imported = ['', '.ts'].map((ending) => `./${name.replace(/\.ts$/, '')}${ending}`);
  const isNamed = Object.values(current.files).some((text) =>
    imported.some((path) => text.includes(`${path}'`) || text.includes(`${path}"`)),
  );
  const isMain = contents.length === 1 && name.endsWith('.ts') && !Object.hasOwn(current.files, name) && !isNamed;
  const texts = contents.map(([file, bytes]) => [isMain ? current.entry : file, textOf(file, bytes)]);
  const source = { ...current, files: { ...current.files, ...Object.fromEntries(texts) } };
  const fault = sourceFault(source);
  if (fault) throw new UploadError(fault);
  return source;
}
