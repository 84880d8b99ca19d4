import { extname } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { writeAsset } from './assets';
import { ROOT } from './step';

/** Writes `name`.js, and `name`.css if the entry has styles. */
export async function bundleAsset(name: string, entry: string, options: BuildOptions = {}): Promise<void> {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outfile: `${name}.js`,
    bundle: true,
    minify: true,
    target: 'es2022',
    logLevel: 'error',
    ...options,
    write: false,
  });
  for (const file of outputFiles) await writeAsset(name + extname(file.path), file.contents);
}
