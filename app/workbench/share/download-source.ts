import { saveFile } from '@/sandbox-runtime/host/browser/save-file';
import type { Source } from '@/sandbox-runtime/protocol/program';
import { fileNames } from '../source';

/** One file is saved under the program's name, and several as a zip. */
export async function downloadSource(name: string, source: Source): Promise<void> {
  const files = fileNames(source).map((file) => [file, new TextEncoder().encode(source.files[file])] as const);
  if (files.length === 1 && files[0]) return saveFile(`${name}.ts`, files[0][1]);
  try {
    const { zipFiles } = await import('./zip');
    saveFile(`${name}.zip`, zipFiles(Object.fromEntries(files)));
  } catch {
    // This is the way out when nothing else can be saved, so it has to work without the network too.
    for (const [file, bytes] of files) saveFile(file, bytes);
  }
}
