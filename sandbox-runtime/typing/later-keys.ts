import ts from 'typescript';
import { descendants } from './syntax';

const COMPARISONS = new Set([
  ts.SyntaxKind.EqualsEqualsEqualsToken,
  ts.SyntaxKind.ExclamationEqualsEqualsToken,
  ts.SyntaxKind.EqualsEqualsToken,
  ts.SyntaxKind.ExclamationEqualsToken,
]);

/** Whether the text is being looked up or compared, which is where a misspelling gets repeated. */
function isLookup({ parent }: ts.Node): boolean {
  if (ts.isElementAccessExpression(parent) || ts.isCaseClause(parent)) return true;
  if (ts.isBinaryExpression(parent)) return COMPARISONS.has(parent.operatorToken.kind);
  return (
    ts.isCallExpression(parent) &&
    ts.isPropertyAccessExpression(parent.expression) &&
    parent.expression.name.text === 'find'
  );
}

/** A pattern for all the text that an expression could give. */
function patternOf(expression: ts.Expression): string {
  const escape = (text: string): string => text.replace(/[^\w]/g, '\\$&');
  if (ts.isStringLiteralLike(expression)) return escape(expression.text);
  if (ts.isTemplateExpression(expression)) {
    const parts = [expression.head, ...expression.templateSpans.map((span) => span.literal)];
    return parts.map((part) => escape(part.text)).join('.*');
  }
  if (ts.isBinaryExpression(expression) && expression.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    return patternOf(expression.left) + patternOf(expression.right);
  }
  return '.*';
}

function couldMake(node: ts.Node, key: string, checker: ts.TypeChecker): boolean {
  if (ts.isStringLiteralLike(node)) return node.text === key && !isLookup(node);
  const isOption = ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node);
  if (!isOption || !['key', 'k'].includes(node.name.getText())) return false;
  const value = ts.isPropertyAssignment(node) ? node.initializer : node.name;
  const type = checker.getTypeAtLocation(value);
  if (type.isStringLiteral()) return type.value === key;
  return checker.isTypeAssignableTo(type, checker.getStringType()) && new RegExp(`^${patternOf(value)}$`).test(key);
}

/**
 * Whether the program could give an element or an event this key somewhere that the window's type does not know of:
 * a row pushed later, `extendLayout`, `writeEventValue`, `performLongOperation`.
 */
export function isKeyGiven(key: string, files: ts.SourceFile[], checker: ts.TypeChecker): boolean {
  return files.some((file) => [...descendants(file)].some((node) => couldMake(node, key, checker)));
}
