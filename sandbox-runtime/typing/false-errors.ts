import ts from 'typescript';
import { growsLayout } from './growing-layouts';
import { isKeyGiven } from './later-keys';
import { underlinedNode } from './syntax';

/** "Can't be used to index", and the forms it takes when TypeScript has a suggestion. */
const INDEX_ERRORS = [7053, 7052, 7015, 2551];
/** "Not assignable", "missing properties" and "no overload matches". */
const MISMATCH_ERRORS = [2322, 2345, 2739, 2740, 2741, 2769];

/** The files of one program: those that share its folder, where several programs are checked together. */
function filesUnder(folder: string, program: ts.Program): ts.SourceFile[] {
  return program.getSourceFiles().filter((file) => !file.isDeclarationFile && file.fileName.startsWith(folder));
}

function isFalse(diagnostic: ts.Diagnostic, program: ts.Program, folder: string): boolean {
  const node = underlinedNode(diagnostic);
  if (!node) return false;
  const checker = program.getTypeChecker();
  if (MISMATCH_ERRORS.includes(diagnostic.code)) return growsLayout(node, checker);
  if (!INDEX_ERRORS.includes(diagnostic.code)) return false;

  const access = [node, node.parent].find(ts.isElementAccessExpression);
  if (!access || (node !== access && node !== access.argumentExpression)) return false;
  const index = checker.getTypeAtLocation(access.argumentExpression);
  // Only a key that is spelt out can be misspelt.
  return !index.isStringLiteral() || isKeyGiven(index.value, filesUnder(folder, program), checker);
}

/**
 * Drops the errors that TypeScript reports for right programs. A window's type lists the keys of the layout as it was
 * first written, but a beginner cannot be asked to annotate one that grows. `folder` holds the program's own files.
 */
export function withoutFalseErrors(
  diagnostics: readonly ts.Diagnostic[],
  program: ts.Program,
  folder: string,
): ts.Diagnostic[] {
  return diagnostics.filter((diagnostic) => !isFalse(diagnostic, program, folder));
}
