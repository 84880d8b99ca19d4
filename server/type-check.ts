import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import type { Problem, Source } from '@/sandbox-runtime/protocol/program';
import { withoutFalseErrors } from '@/sandbox-runtime/typing/false-errors';
import { COMPILER_OPTIONS, LANGUAGE_LIB, type Declarations } from '@/sandbox-runtime/typing/options';
import { distPath } from './paths';

const PROGRAM_FOLDER = '/program/';
const LIB_FOLDER = '/lib/';

function toProblem({ file, start = 0, length, messageText }: ts.Diagnostic): Problem {
  const message = ts.flattenDiagnosticMessageText(messageText, '\n');
  if (!file) return { severity: 'error', message };
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const location = { file: file.fileName.slice(PROGRAM_FOLDER.length), line: line + 1, column: character + 1, length };
  return { severity: 'error', message, location };
}

/** Gives a function that finds the type errors which the editor would show for a program. */
export function createTypeChecker(): (source: Source) => Problem[] {
  const declarations: Declarations = JSON.parse(readFileSync(distPath('runtime/declarations.json'), 'utf8'));
  const library = Object.entries(declarations).map(([path, text]): [string, string] => [`/${path}`, text]);
  const installedLibs = dirname(ts.getDefaultLibFilePath(COMPILER_OPTIONS));
  const parsed = new Map<string, ts.SourceFile>();

  return (source) => {
    const own = Object.entries(source.files).map(([name, text]): [string, string] => [PROGRAM_FOLDER + name, text]);
    const files = new Map([...library, ...own]);
    const readFile = (path: string): string | undefined =>
      path.startsWith(LIB_FOLDER) ? ts.sys.readFile(join(installedLibs, basename(path))) : files.get(path);

    const program = ts.createProgram([...files.keys()], COMPILER_OPTIONS, {
      readFile,
      fileExists: (path) => files.has(path),
      getSourceFile(path, options) {
        const file = parsed.get(path) ?? ts.createSourceFile(path, readFile(path) ?? '', options, true);
        if (!path.startsWith(PROGRAM_FOLDER)) parsed.set(path, file);
        return file;
      },
      getDefaultLibFileName: () => LIB_FOLDER + LANGUAGE_LIB,
      getCurrentDirectory: () => '/',
      getCanonicalFileName: (path) => path,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
      writeFile: () => undefined,
    });
    const diagnostics = own.flatMap(([path]) => {
      const file = program.getSourceFile(path);
      return file ? [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)] : [];
    });
    return withoutFalseErrors(diagnostics, program, PROGRAM_FOLDER).map(toProblem);
  };
}
