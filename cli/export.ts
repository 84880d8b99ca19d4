import { readFile, writeFile } from 'node:fs/promises';
import { basename, dirname, parse, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { exportHtml } from '@/sandbox-runtime/export/html';
import { readDisk } from '@/server/content/read-pages';
import { compileSource, readSource } from '@/server/grading';
import { readAssetManifest } from '@/server/http/assets';
import { distPath } from '@/server/paths';
import { parseCall } from './call';
import { CommandError, UsageError } from './errors';
import { formatProblem } from './problems';

async function readAsset(name: string): Promise<string> {
  try {
    return await readFile(distPath(readAssetManifest()[name] ?? name), 'utf8');
  } catch {
    throw new CommandError(`This copy of guilab has no ${name}. Run npm run build.`);
  }
}

export async function run(args: string[]): Promise<number> {
  const text = { type: 'string' } as const;
  const options = { out: text, title: text, call: text, args: text };
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
  const [file] = positionals;
  if (file === undefined || positionals.length > 1) throw new UsageError('Name one program to export.');
  const call = parseCall(values.call, values.args);
  const folder = dirname(resolve(file));
  // Every recipe's file is main.ts, so its folder says more.
  const name = parse(file).name === 'main' ? basename(folder) || 'main' : parse(file).name;
  const out = values.out ?? `${name}.html`;
  if (/\.(ts|js|json)$/i.test(out) || resolve(out) === resolve(file)) {
    throw new UsageError(`--out names the HTML file to write, and ${out} could be part of a program.`);
  }

  const source = readSource(file);
  const compiled = await compileSource(source);
  for (const problem of compiled.problems) console.error(formatProblem(problem, file, source));
  if (!compiled.ok) return 1;

  const disk = await readDisk(folder);
  const html = await exportHtml(
    { name, title: values.title ?? name, source, bundle: compiled.bundle, call, disk },
    readAsset,
  );
  await writeFile(out, html).catch((error: NodeJS.ErrnoException) => {
    throw new CommandError(
      `Cannot write ${out}: ${error.code === 'ENOENT' ? 'its folder does not exist' : error.message}.`,
    );
  });
  console.error(`Wrote ${out}.`);
  return 0;
}
