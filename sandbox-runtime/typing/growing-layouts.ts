import ts from 'typescript';
import { LIBRARY_FOLDER } from './options';

const GROWING_METHODS = ['push', 'unshift', 'splice', 'concat'];

/** How many arrays are wrapped around elements: 0 for an element, 1 for a row. `null` for any other type. */
function depthOf(type: ts.Type, checker: ts.TypeChecker): number | null {
  if (type.isUnion()) {
    const depths = new Set(type.types.map((member) => depthOf(member, checker)));
    return depths.size === 1 ? ([...depths][0] ?? null) : null;
  }
  if (checker.isArrayLikeType(type)) {
    const item = type.getNumberIndexType();
    const inner = item && item !== type ? depthOf(item, checker) : null;
    return inner === null ? null : inner + 1;
  }
  const members = type.getProperties().flatMap((member) => member.declarations ?? []);
  return members.some((member) => member.getSourceFile().fileName.includes(LIBRARY_FOLDER)) ? 0 : null;
}

/** Whether TypeScript guessed the array's type from its first items, rather than being told it. */
function isGuessed(array: ts.Expression, checker: ts.TypeChecker): boolean {
  if (ts.isElementAccessExpression(array) || ts.isNonNullExpression(array)) return isGuessed(array.expression, checker);
  const declaration = checker.getSymbolAtLocation(array)?.valueDeclaration;
  return !declaration || !('type' in declaration && declaration.type);
}

/** Whether `node` adds elements, nested the right way, to a layout or a row whose type was left for TypeScript to guess. */
export function growsLayout(node: ts.Node, checker: ts.TypeChecker): boolean {
  let added = node;
  while (ts.isArrayLiteralExpression(added.parent) || ts.isSpreadElement(added.parent)) added = added.parent;
  const { parent } = added;
  const depth = (part: ts.Node): number => depthOf(checker.getTypeAtLocation(part), checker) ?? NaN;

  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    return isGuessed(parent.left, checker) && depth(parent.left) === depth(parent.right);
  }
  if (!ts.isCallExpression(parent) || !ts.isPropertyAccessExpression(parent.expression)) return false;
  const { expression: array, name } = parent.expression;
  if (!GROWING_METHODS.includes(name.text) || !isGuessed(array, checker)) return false;
  return depth(array) === depth(added) + 1 || (name.text === 'concat' && depth(array) === depth(added));
}
