import type { OnResolveArgs, OnResolveResult, Plugin } from 'esbuild';
import type { Source } from '../protocol/program';

/** The modules that every engine has loaded. gui/kernel/modules.ts provides them. */
const LIBRARIES = ['simplegui', 'simplegui/plot'];

export const AUTHOR_NAMESPACE = 'author';

/** Given to the bundler outright, because each question that it asks a plugin costs milliseconds in a browser. */
export const ENTRY = {
  sourcefile: 'guilab-entry',
  contents: `import * as __exports from 'program'; __guilab.exports = __exports;`,
};

/** The file name that `path` means when `importer` imports it, or `null` if it leaves the program's folder. */
export function joinImport(importer: string, path: string): string | null {
  const parts = importer.split('/').slice(0, -1);
  for (const part of path.split('/')) {
    if (part === '..' && parts.pop() === undefined) return null;
    if (part !== '..' && part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** The files that an import of `name` may mean, best first. */
export const candidatesFor = (name: string): string[] => [
  name,
  `${name}.ts`,
  name.replace(/\.js$/, '.ts'),
  `${name}/index.ts`,
];

export const isRelative = (path: string): boolean => /^\.\.?\//.test(path);

function refuse(text: string, hint: string): OnResolveResult {
  return { errors: [{ text, notes: [{ text: hint }] }] };
}

function resolve({ path, importer, namespace }: OnResolveArgs, source: Source): OnResolveResult {
  if (namespace !== AUTHOR_NAMESPACE) return { path: source.entry, namespace: AUTHOR_NAMESPACE };
  if (LIBRARIES.includes(path)) return { path, namespace: 'glue' };
  if (!isRelative(path)) {
    return refuse(
      `There is no module named '${path}' here.`,
      `A program can import ${LIBRARIES.map((name) => `'${name}'`).join(', ')}, and its own files, such as './shapes'.`,
    );
  }
  const name = joinImport(importer, path);
  const file = name === null ? undefined : candidatesFor(name).find((one) => Object.hasOwn(source.files, one));
  if (file !== undefined) return { path: file, namespace: AUTHOR_NAMESPACE };
  return refuse(`The program has no file '${path}'.`, `Its files are ${Object.keys(source.files).join(', ')}.`);
}

/** Answers every import from memory, so that the bundler never looks at a disk or a network. */
export function imports(currentSource: () => Source, read: (file: string) => string): Plugin {
  return {
    name: 'imports',
    setup(build) {
      build.onResolve({ filter: /.*/ }, (args) => resolve(args, currentSource()));
      build.onLoad({ filter: /.*/, namespace: AUTHOR_NAMESPACE }, ({ path }) => ({
        contents: read(path),
        loader: path.endsWith('.json') ? 'json' : 'ts',
      }));
      build.onLoad({ filter: /.*/, namespace: 'glue' }, ({ path }) => ({
        contents: `module.exports = __guilab.modules[${JSON.stringify(path)}];`,
      }));
    },
  };
}
