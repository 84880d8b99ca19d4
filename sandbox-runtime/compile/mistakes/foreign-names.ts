import type { Identifier, Node } from '@babel/types';
import { foreignName, PYTHON_CONSTANTS } from '../../protocol/mistakes';
import type { Problem } from '../../protocol/program';
import { ancestors, isFunction, isVariable, locationOf, namesIn, ofType, type ParsedFile, type Path } from '../syntax';
import { type LibraryUse, memberName } from './library-use';

function declaredIn({ node }: Path): string[] {
  const own = 'id' in node ? namesIn(node.id) : 'local' in node ? namesIn(node.local) : [];
  if (isFunction(node)) return [...own, ...node.params.flatMap(namesIn)];
  return node.type === 'CatchClause' ? namesIn(node.param) : own;
}

/** Code that asks whether a name exists, or is ready for it not to, knows what it is doing. */
function isGuarded(path: Path): boolean {
  const above = path.parent?.node;
  if (above?.type === 'UnaryExpression' && above.operator === 'typeof') return true;
  return [...ancestors(path)].some(
    ({ parent, field }) => field === 'block' && parent?.node.type === 'TryStatement' && parent.node.handler,
  );
}

/** Names from Python or from a web page, which the file uses but never declares. */
export function findForeignNames(file: ParsedFile): Problem[] {
  const declared = new Set(file.paths.flatMap(declaredIn));
  const reported = new Set<string>();
  return ofType(file, 'Identifier').flatMap((path): Problem[] => {
    const { name } = path.node;
    const advice = foreignName(name);
    if (!advice || declared.has(name) || reported.has(name) || !isVariable(path) || isGuarded(path)) return [];
    const location = locationOf(file, path.node);
    const text = PYTHON_CONSTANTS.get(name);
    if (!text) reported.add(name);
    return [
      {
        severity: 'warning',
        ...advice,
        location,
        fix: text ? { title: `Change to ${text}`, location, text } : undefined,
      },
    ];
  });
}

const SNAKE_CASE = /^[a-z]+(_[a-z0-9]+)+$/;
/** The functions whose last argument is options, and never the program's own data. */
const TAKES_OPTIONS = /^([A-Z]|popup|setOptions$|readAllWindows$)/;

const isSnakeCase = (node: Node): node is Identifier => node.type === 'Identifier' && SNAKE_CASE.test(node.name);

/** Functions, methods and options of the library that are spelt as in Python. */
export function findSnakeCase(file: ParsedFile, library: LibraryUse): Problem[] {
  const found = ofType(file, 'CallExpression').flatMap(({ node: { callee, arguments: args } }) => {
    const isMethod =
      callee.type === 'MemberExpression' && (library.isWindow(callee.object) || library.isElement(callee.object));
    const name = library.nameOf(callee);
    const options = args.at(-1);
    const hasOptions = isMethod
      ? ['read', 'update'].includes(memberName(callee) ?? '')
      : TAKES_OPTIONS.test(name ?? '');
    const keys =
      hasOptions && options?.type === 'ObjectExpression'
        ? options.properties.flatMap((one) =>
            one.type === 'ObjectProperty' && !one.computed && !one.shorthand ? one.key : [],
          )
        : [];
    const called =
      callee.type === 'MemberExpression' && !callee.computed && (isMethod || name) ? [callee.property] : [];
    return [...called, ...keys].filter(isSnakeCase);
  });
  return found.map((node) => {
    const text = node.name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
    const location = locationOf(file, node);
    return {
      severity: 'warning',
      message: `${node.name} is spelt as in Python. Here, such names have a capital letter in place of each underscore.`,
      hint: `Did you mean ${text}?`,
      recipe: 'updating-elements',
      location,
      fix: { title: `Change to ${text}`, location, text },
    };
  });
}
