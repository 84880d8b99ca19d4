import type ts from 'typescript';

/** The contents of declarations.json: each path, from the folder above a program's own, and its text. */
export type Declarations = Record<string, string>;

/** Where the library's own declarations sit in `Declarations`. */
export const LIBRARY_FOLDER = 'node_modules/guilab/sandbox-runtime';

/** The language without the DOM, because a program has none. */
export const LANGUAGE_LIB = 'lib.es2023.d.ts';

/** How programs are type-checked, in the editor and by `guilab verify`. Numbers, so that TypeScript need not load. */
export const COMPILER_OPTIONS = {
  target: 10 satisfies ts.ScriptTarget.ES2023,
  module: 99 satisfies ts.ModuleKind.ESNext,
  moduleResolution: 100 satisfies ts.ModuleResolutionKind.Bundler,
  // Every file is a module, so that two programs on one page can both have a `layout`.
  moduleDetection: 3 satisfies ts.ModuleDetectionKind.Force,
  lib: [LANGUAGE_LIB],
  types: [] as string[],
  strict: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};
