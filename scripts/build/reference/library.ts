import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { COMPILER_OPTIONS, LANGUAGE_LIB, LIBRARY_FOLDER, type Declarations } from '@/sandbox-runtime/typing/options';
import { distPath } from '@/server/paths';
import type { Module } from '@/server/reference/model';

const MODULES: Record<Module, string> = {
  simplegui: '/node_modules/simplegui/index.d.ts',
  'simplegui/plot': '/node_modules/simplegui/plot.d.ts',
  'guilab/check': '/node_modules/guilab/check.d.ts',
};

/** One thing that a module exports, under one name or several. */
export interface Export {
  module: Module;
  symbol: ts.Symbol;
  name: string;
  aliases: string[];
}

/** The file that declares a symbol, from sandbox-runtime. Nothing, for what the language itself declares. */
export const fileOf = (symbol: ts.Symbol | undefined): string | undefined =>
  symbol?.declarations?.[0]?.getSourceFile().fileName.split(`${LIBRARY_FOLDER}/`)[1];

function createProgram(): ts.Program {
  const declarations: Declarations = JSON.parse(readFileSync(distPath('runtime/declarations.json'), 'utf8'));
  const files = new Map(Object.entries(declarations).map(([path, text]) => [`/${path}`, text]));
  const libs = dirname(ts.getDefaultLibFilePath(COMPILER_OPTIONS));
  const readFile = (path: string): string | undefined => files.get(path) ?? ts.sys.readFile(join(libs, basename(path)));
  return ts.createProgram([...files.keys()], COMPILER_OPTIONS, {
    ...ts.createCompilerHost(COMPILER_OPTIONS),
    readFile,
    fileExists: (path) => files.has(path),
    directoryExists: () => true,
    realpath: (path) => path,
    getSourceFile: (path, options) => ts.createSourceFile(path, readFile(path) ?? '', options, true),
    getDefaultLibFileName: () => `/lib/${LANGUAGE_LIB}`,
    getDefaultLibLocation: () => '/lib',
  });
}

/** The library as the editor sees it, so that the reference shows nothing internal. */
export function readLibrary(): { checker: ts.TypeChecker; exports: Export[] } {
  const program = createProgram();
  const checker = program.getTypeChecker();

  /** Follows `export { a as b }` and `export const b = a` to the function itself. */
  function original(exported: ts.Symbol): ts.Symbol {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const value = symbol.flags & ts.SymbolFlags.Variable ? checker.getTypeOfSymbol(symbol).getSymbol() : undefined;
    return value && value.flags & ts.SymbolFlags.Function ? value : symbol;
  }

  const found = new Map<ts.Symbol, Export>();
  for (const [module, path] of Object.entries(MODULES) as [Module, string][]) {
    const file = program.getSourceFile(path);
    const moduleSymbol = file && checker.getSymbolAtLocation(file);
    for (const exported of moduleSymbol ? checker.getExportsOfModule(moduleSymbol) : []) {
      const symbol = original(exported);
      const known = found.get(symbol);
      if (!known) found.set(symbol, { module, symbol, name: exported.name, aliases: [] });
      else if (known.module !== module) continue;
      else if (exported.name !== symbol.name) known.aliases.push(exported.name);
      else found.set(symbol, { ...known, name: exported.name, aliases: [...known.aliases, known.name] });
    }
  }
  return { checker, exports: [...found.values()] };
}
