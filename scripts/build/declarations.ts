import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, posix, relative, sep } from 'node:path';
import ts from 'typescript';
import { LIBRARY_FOLDER, type Declarations } from '@/sandbox-runtime/typing/options';
import { writeAsset } from './assets';
import { ROOT, type BuildStep } from './step';

const RUNTIME = join(ROOT, 'sandbox-runtime');
const OUTPUT = 'dist/runtime/declarations.json';

/** What a program or a check may import, and the module under sandbox-runtime that it is. */
const MODULES = { 'simplegui/index': 'gui/index', 'simplegui/plot': 'gui/plot/index', 'guilab/check': 'check/index' };

/** Spells out the types that are inferred from schemas and drops the schemas, so that the editor needs no Valibot. */
function withoutSchemas(checker: ts.TypeChecker): ts.TransformerFactory<ts.SourceFile | ts.Bundle> {
  const flags = ts.NodeBuilderFlags.InTypeAlias | ts.NodeBuilderFlags.NoTruncation;
  const rewrite = (statement: ts.Statement): ts.Statement[] => {
    const original = ts.getOriginalNode(statement);
    if (ts.isImportDeclaration(original) && original.moduleSpecifier.getText().includes('valibot')) return [];
    if (ts.isVariableStatement(original) && /\bconst \w+Schema\b/.test(original.getText())) return [];
    if (!ts.isTypeAliasDeclaration(statement) || !original.getText().includes('v.InferOutput')) return [statement];
    const type = checker.typeToTypeNode(checker.getTypeAtLocation(original), undefined, flags) ?? statement.type;
    const { modifiers, name, typeParameters } = statement;
    return [ts.factory.updateTypeAliasDeclaration(statement, modifiers, name, typeParameters, type)];
  };
  return () => (file) =>
    ts.isSourceFile(file) ? ts.factory.updateSourceFile(file, file.statements.flatMap(rewrite)) : file;
}

/** Each module's declarations, by its path under sandbox-runtime without an ending. */
function emit(entries: string[]): Map<string, string> {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const program = ts.createProgram(
    entries.map((entry) => join(RUNTIME, `${entry}.ts`)),
    {
      ...options,
      pathsBasePath: ROOT,
      types: [],
      noEmit: false,
      noCheck: true,
      incremental: false,
      declaration: true,
      stripInternal: true,
    },
  );
  const emitted = new Map<string, string>();
  const collect = (file: string, text: string): void => {
    const name = relative(RUNTIME, file)
      .replaceAll(sep, '/')
      .replace(/\.d\.ts$/, '');
    emitted.set(name, text.replace(/(?<=['"])@\/sandbox-runtime\//g, `./${'../'.repeat(name.split('/').length - 1)}`));
  };
  const afterDeclarations = [withoutSchemas(program.getTypeChecker())];
  const { diagnostics } = program.emit(undefined, collect, undefined, true, { afterDeclarations });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return emitted;
}

/** The modules that the entries' declarations import, however indirectly. */
function reachable(entries: string[], emitted: Map<string, string>): Set<string> {
  const found = new Set(entries);
  for (const name of found) {
    for (const { fileName } of ts.preProcessFile(emitted.get(name) ?? '').importedFiles) {
      const path = posix.join(posix.dirname(name), fileName);
      const imported = [path, `${path}/index`].find((candidate) => emitted.has(candidate));
      if (!imported)
        throw new Error(`The types of ${name}.ts depend on "${fileName}", which the editor does not have.`);
      found.add(imported);
    }
  }
  return found;
}

export const declarationsStep: BuildStep = {
  name: 'declarations',
  inputs: [
    ...['gui', 'check', 'protocol', 'globals.d.ts', 'typing/options.ts'].map((path) => `sandbox-runtime/${path}`),
    'scripts/build/declarations.ts',
  ],
  packages: ['typescript'],
  output: OUTPUT,
  async run() {
    const modules = Object.entries(MODULES).filter(([, entry]) => existsSync(join(RUNTIME, `${entry}.ts`)));
    const entries = modules.map(([, entry]) => entry);
    const emitted = emit(entries);
    const files: Declarations = { 'globals.d.ts': await readFile(join(RUNTIME, 'globals.d.ts'), 'utf8') };
    for (const name of reachable(entries, emitted)) files[`${LIBRARY_FOLDER}/${name}.d.ts`] = emitted.get(name) ?? '';
    for (const [name, entry] of modules) {
      files[`node_modules/${name}.d.ts`] = `export * from '../../${LIBRARY_FOLDER}/${entry}';\n`;
    }

    const json = JSON.stringify(files);
    await mkdir(dirname(join(ROOT, OUTPUT)), { recursive: true });
    await writeFile(join(ROOT, OUTPUT), json);
    await writeAsset('declarations.json', json);
  },
};
