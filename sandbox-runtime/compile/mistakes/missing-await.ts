import type { CallExpression } from '@babel/types';
import { missingAwait } from '../../protocol/mistakes';
import type { Problem } from '../../protocol/program';
import {
  enclosingFunction,
  isVariable,
  locationAt,
  locationOf,
  ofType,
  type ParsedFile,
  type Path,
  startOf,
} from '../syntax';
import { type LibraryUse, memberName } from './library-use';

const WAITING_FUNCTIONS =
  /^(popup(?!NonBlocking|NoWait|Quick|Notify|Animated)\w*|readAllWindows|sleep|themePreviewer)$/;
const PROMISE_METHODS = ['then', 'catch', 'finally'];

/** The name of what `call` calls, if that waits for the user or for time. */
function waitingName(
  { callee, arguments: args }: CallExpression,
  file: ParsedFile,
  library: LibraryUse,
): string | undefined {
  const method = memberName(callee);
  if (callee.type === 'MemberExpression' && method === 'read' && library.isWindow(callee.object)) return method;
  if (callee.type === 'MemberExpression' && method === 'askText' && library.isElement(callee.object)) return method;
  const name = library.nameOf(callee);
  const options = args.at(-1);
  const mayNotBlock =
    options?.type === 'ObjectExpression'
      ? options.properties.some(
          (one) => one.type !== 'ObjectProperty' || (one.key.type === 'Identifier' && one.key.name === 'nonBlocking'),
        )
      : args.length > 1 && options?.type === 'Identifier' && file.text.includes('nonBlocking');
  return name && WAITING_FUNCTIONS.test(name) && !mayNotBlock ? name : undefined;
}

/** Whether the value at `path` is thrown away, or treated as the answer rather than as a promise of one. */
function isMisused(path: Path, file: ParsedFile, library: LibraryUse): boolean {
  const { parent, field } = path;
  switch (parent?.node.type) {
    case 'ExpressionStatement':
    case 'BinaryExpression':
    case 'TemplateLiteral':
    case 'SwitchStatement':
    case 'SpreadElement':
      return true;
    case 'IfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'ConditionalExpression':
      return field === 'test';
    case 'UnaryExpression':
      return parent.node.operator !== 'void';
    case 'MemberExpression':
      return !PROMISE_METHODS.includes(memberName(parent.node) ?? '');
    case 'CallExpression': {
      const { callee } = parent.node;
      const shows = ['log', 'update'].includes(memberName(callee) ?? '') || library.nameOf(callee) !== undefined;
      return shows || (callee.type === 'Identifier' && /^(Number|String|parseInt|parseFloat)$/.test(callee.name));
    }
    case 'VariableDeclarator':
    case 'AssignmentExpression': {
      const target = parent.node.type === 'VariableDeclarator' ? parent.node.id : parent.node.left;
      if (target.type !== 'Identifier') return target.type !== 'MemberExpression';
      if (path.node.type === 'Identifier' || parent.parent?.parent?.node.type === 'ExportNamedDeclaration')
        return false;
      // A promise may be kept in a variable, as long as something treats it as one later.
      const isWritten = (use: Path): boolean =>
        use.field === 'id' || (use.field === 'left' && use.parent?.node.type === 'AssignmentExpression');
      const uses = ofType(file, 'Identifier').filter(
        (use) => use.node.name === target.name && isVariable(use) && !isWritten(use),
      );
      return uses.every((use) => isMisused(use, file, library));
    }
    default:
      return false;
  }
}

export function findMissingAwaits(file: ParsedFile, library: LibraryUse): Problem[] {
  return ofType(file, 'CallExpression').flatMap((path): Problem[] => {
    const name = waitingName(path.node, file, library);
    if (!name || !isMisused(path, file, library)) return [];
    const problem: Problem = { severity: 'warning', ...missingAwait(name), location: locationOf(file, path.node) };
    const inside = enclosingFunction(path)?.node;
    if (inside && 'async' in inside && !inside.async) {
      return [{ ...problem, hint: `${problem.hint} The function that it is in needs \`async\` in front, too.` }];
    }
    if (path.field !== 'object') {
      return [
        { ...problem, fix: { title: 'Add await', location: locationAt(file, startOf(path.node)), text: 'await ' } },
      ];
    }
    const text = `(await ${file.text.slice(startOf(path.node), path.node.end ?? undefined)})`;
    return [{ ...problem, fix: { title: 'Add await', location: locationOf(file, path.node), text } }];
  });
}
