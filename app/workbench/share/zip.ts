import { unzipSync, zipSync } from 'fflate';
import { LIMITS } from '@/sandbox-runtime/protocol/limits';

/** No encoding takes more than four bytes for a character. */
export const MAX_SOURCE_BYTES = LIMITS.sourceSize * 4;

export const SOURCE_FILE = /\.(ts|js|json)$/;

export const zipFiles = (files: Record<string, Uint8Array>): Uint8Array => zipSync(files);

/** The source files in a zip, without the folder that zipping a folder puts around them. */
export function unzipSourceFiles(zip: Uint8Array): [string, Uint8Array][] {
  let size = 0;
  const files = Object.entries(
    unzipSync(zip, {
      filter({ name, originalSize }) {
        if (!SOURCE_FILE.test(name) || /(^|[\\/])(\.|__MACOSX|node_modules)/.test(name)) return false;
        size += originalSize;
        if (size > MAX_SOURCE_BYTES) throw new RangeError('Too large');
        return true;
      },
    }),
  ).map(([name, bytes]): [string, Uint8Array] => [name.replaceAll('\\', '/'), bytes]);
  const folder = /^[^/]+\//.exec(files[0]?.[0] ?? '')?.[0] ?? '';
  const wrapped = files.every(([name]) => name.startsWith(folder));
  return files.map(([name, bytes]) => [wrapped ? name.slice(folder.length) : name, bytes]);
}
