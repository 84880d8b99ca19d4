import { closest } from 'fastest-levenshtein';
import ts from 'typescript';
import { growsLayout } from './growing-layouts';
import { isKeyGiven } from './later-keys';
import { isClassMember, underlinedNode } from './syntax';

/** "Can't be used to index", and the forms it takes when TypeScript has a suggestion. */
const INDEX_ERRORS = [7053, 7052, 7015, 2551];
/** "Not assignable", "missing properties" and "no overload matches". */
const MISMATCH_ERRORS = [2322, 2345, 2739, 2740, 2741, 2769];

/** The files of one program: those that share its folder, where several programs are checked together. */
function filesUnder(folder: string, program: ts.Program): ts.SourceFile[] {
  return program.getSourceFiles().filter((file) => !file.isDeclarationFile && file.fileName.startsWith(folder));
}

/** In place of TypeScript's own message, which spells out the type of the whole layout. */
function unknownKey(key: string, holder: ts.Expression, checker: ts.TypeChecker): string | null {
  const type = checker.getTypeAtLocation(holder);
  if (checker.isArrayLikeType(type) || !(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return null;
  const keys = type.getProperties().flatMap((member) => (isClassMember(member) ? [] : member.name));
  const missing = `There is no key '${key}' in ${holder.getText()}.`;
  return keys.length === 0 ? missing : `${missing} The nearest is '${closest(key, keys)}'.`;
}

/** The diagnostic as a beginner should see it, or `null` if the program is right. */
function review(diagnostic: ts.Diagnostic, program: ts.Program, folder: string): ts.Diagnostic | null {
  const node = underlinedNode(diagnostic);
  if (!node) return diagnostic;
  const checker = program.getTypeChecker();
  if (MISMATCH_ERRORS.includes(diagnostic.code)) return growsLayout(node, checker) ? null : diagnostic;
  if (!INDEX_ERRORS.includes(diagnostic.code)) return diagnostic;

  const access = [node, node.parent].find(ts.isElementAccessExpression);
  if (!access || (node !== access && node !== access.argumentExpression)) return diagnostic;
  const index = checker.getTypeAtLocation(access.argumentExpression);
  // Only a key that is spelt out can be misspelt.
  if (!index.isStringLiteral() || isKeyGiven(index.value, filesUnder(folder, program), checker)) return null;
  return { ...diagnostic, messageText: unknownKey(index.value, access.expression, checker) ?? diagnostic.messageText };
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
  return diagnostics.flatMap((diagnostic) => review(diagnostic, program, folder) ?? []);
}
