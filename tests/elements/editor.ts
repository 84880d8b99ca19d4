// TypeScript's language service over the built declarations, as the editor has it.
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { withoutFalseErrors } from '@/sandbox-runtime/typing/false-errors';
import { COMPILER_OPTIONS, type Declarations, LANGUAGE_LIB } from '@/sandbox-runtime/typing/options';
import { distPath } from '@/server/paths';

const MAIN = '/program/main.ts';
const declarations: Declarations = JSON.parse(readFileSync(distPath('runtime/declarations.json'), 'utf8'));
const files = new Map(Object.entries(declarations).map(([path, text]) => [`/${path}`, text]));
const libs = dirname(ts.getDefaultLibFilePath(COMPILER_OPTIONS));
const readFile = (path: string) =>
  path.startsWith('/lib/') ? ts.sys.readFile(join(libs, basename(path))) : files.get(path);
let version = 0;

const service = ts.createLanguageService({
  getCompilationSettings: () => COMPILER_OPTIONS,
  getScriptFileNames: () => [...files.keys()],
  getScriptVersion: (path) => String(path === MAIN ? version : 0),
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path) ?? ''),
  getCurrentDirectory: () => '/',
  getDefaultLibFileName: () => `/lib/${LANGUAGE_LIB}`,
  fileExists: (path) => files.has(path),
  readFile,
});

function open(code: string) {
  files.set(MAIN, `${code};\nimport * as sg from 'simplegui';`);
  version++;
  return service.getProgram()!;
}

const messageOf = ({ messageText }: ts.Diagnostic) => ts.flattenDiagnosticMessageText(messageText, '\n');

/** What TypeScript itself reports. */
export function compilerErrors(code: string) {
  open(code);
  return [...service.getSyntacticDiagnostics(MAIN), ...service.getSemanticDiagnostics(MAIN)].map(messageOf);
}

/** What is underlined, after the editor has dropped the errors that it knows to be false. */
export function editorErrors(code: string) {
  const program = open(code);
  return withoutFalseErrors(service.getSemanticDiagnostics(MAIN), program, '/program/').map(messageOf);
}

/** What is offered where the code has a `§`. */
export function completions(code: string) {
  open(code.replace('§', ''));
  return service.getCompletionsAtPosition(MAIN, code.indexOf('§'), {})?.entries.map(({ name }) => name) ?? [];
}

/** The type of each expression, after `code` has run. */
export function typesOf(code: string, expressions: string[]) {
  const program = open([code, ...expressions.map((expression) => `void (${expression})`)].join('\n'));
  const checker = program.getTypeChecker();
  const probes = program.getSourceFile(MAIN)!.statements.slice(-1 - expressions.length, -1);
  const types = probes.map((probe) => {
    const { expression } = (probe as ts.ExpressionStatement).expression as ts.VoidExpression;
    return checker.typeToString(checker.getTypeAtLocation(expression));
  });
  return Object.fromEntries(expressions.map((expression, index) => [expression, types[index]]));
}
