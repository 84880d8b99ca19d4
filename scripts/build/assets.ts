import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { ROOT } from './step';

const FOLDER = join(ROOT, 'dist/assets');
const MANIFEST = join(FOLDER, 'manifest.json');

// The best Brotli level takes about a minute on the compiler and the editor, for a tenth fewer bytes.
const brotliQuality = (size: number): number => (size > 1_000_000 ? 9 : 11);

export async function writeCompressedCopies(path: string, content: string | Uint8Array): Promise<void> {
  const params = { [constants.BROTLI_PARAM_QUALITY]: brotliQuality(content.length) };
  await Promise.all([
    promisify(brotliCompress)(content, { params }).then((bytes) => writeFile(`${path}.br`, bytes)),
    promisify(gzip)(content, { level: 9 }).then((bytes) => writeFile(`${path}.gz`, bytes)),
  ]);
}

/**
 * Writes a file for browsers under a name that carries its hash, beside `.br` and `.gz` copies (browsers ask
 * for Brotli only over https). Lists it in the manifest under `name`, and returns its URL.
 */
export async function writeAsset(name: string, content: string | Uint8Array): Promise<string> {
  const { name: stem, ext } = parse(name);
  const file = `${stem}-${createHash('sha256').update(content).digest('hex').slice(0, 12)}${ext}`;
  const path = join(FOLDER, file);
  await mkdir(FOLDER, { recursive: true });
  if (!existsSync(path)) {
    await writeCompressedCopies(path, content);
    await writeFile(path, content);
  }

  const manifest: Record<string, string> = existsSync(MANIFEST) ? JSON.parse(await readFile(MANIFEST, 'utf8')) : {};
  const url = `/assets/${file}`;
  const outdated = manifest[name];
  if (outdated && outdated !== url) {
    await Promise.all(['', '.br', '.gz'].map((ending) => rm(join(ROOT, 'dist', outdated + ending), { force: true })));
  }
  await writeFile(MANIFEST, JSON.stringify({ ...manifest, [name]: url }, null, 2));
  return url;
}
