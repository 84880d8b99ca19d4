import type { Node } from '@babel/types';
import {
  ancestors,
  enclosingFunction,
  endOf,
  isFunction,
  namesIn,
  ofType,
  type ParsedFile,
  type Path,
  startOf,
} from './syntax';

interface Variable {
  name: string;
  assignable: boolean;
}

const MAX_VARIABLES = 100;
const BLOCKS = /^(Program|BlockStatement|For(In|Of)?Statement|SwitchStatement|StaticBlock)$/;

/** The variables that each function, block and `catch` declares. Imports are left out. */
function declarations(file: ParsedFile): Map<Node, Variable[]> {
  const byScope = new Map<Node, Variable[]>();
  const declare = (scope: Path | undefined, names: string[], assignable: boolean): void => {
    if (!scope) return;
    const variables = byScope.get(scope.node) ?? [];
    byScope.set(scope.node, variables);
    for (const name of names) variables.push({ name, assignable });
  };
  const blockOf = (path: Path): Path | undefined => [...ancestors(path)].find(({ node }) => BLOCKS.test(node.type));

  for (const path of file.paths) {
    const { node } = path;
    if (isFunction(node)) declare(path, node.params.flatMap(namesIn), true);
    if (node.type === 'CatchClause') declare(path, namesIn(node.param), true);
    if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration')
      declare(blockOf(path), namesIn(node.id), false);
    if (node.type !== 'VariableDeclaration') continue;
    const scope = node.kind === 'var' ? (enclosingFunction(path) ?? file.paths[0]) : blockOf(path);
    declare(
      scope,
      node.declarations.flatMap(({ id }) => namesIn(id)),
      node.kind === 'let' || node.kind === 'var',
    );
  }
  return byScope;
}

function functionName(path: Path | undefined): string | null {
  if (!path) return null;
  const named = [path.node, path.parent?.node].flatMap((node) => {
    if (node && 'id' in node && node.id) return namesIn(node.id);
    return node && 'key' in node ? namesIn(node.key) : [];
  });
  return named[0] ?? 'a function';
}

/** The arguments of `__guilab.at` for one `await`: see gui/debugger/scope.ts. */
function describeScope(path: Path, file: ParsedFile, byScope: Map<Node, Variable[]>): string {
  const visible = new Map<string, Variable>();
  for (const { node } of ancestors(path)) {
    for (const variable of byScope.get(node) ?? [])
      if (!visible.has(variable.name)) visible.set(variable.name, variable);
  }
  const variables = [...visible.values()].slice(0, MAX_VARIABLES).map(({ name, assignable }) => {
    const setter = assignable ? `,__value=>${name}=__value` : '';
    return `[${JSON.stringify(name)},()=>${name}${setter}]`;
  });
  const place = [file.name, path.node.loc?.start.line, functionName(enclosingFunction(path))];
  return `()=>[${JSON.stringify(place)},${variables.join()}]`;
}

/**
 * Lets the debugger reach the variables round each `await`, by turning `await x` into
 * `await[x,scope].reduce(__guilab.at)`. That odd form gives `x` again, and leaves `x` on its own line and column.
 */
export function exposeScopes(file: ParsedFile): string {
  const byScope = declarations(file);
  const edits = ofType(file, 'AwaitExpression').flatMap((path) => {
    const afterKeyword = startOf(path.node) + 'await'.length;
    return [
      { at: afterKeyword, remove: file.text[afterKeyword] === ' ' ? 1 : 0, text: '[' },
      { at: endOf(path.node), remove: 0, text: `,${describeScope(path, file, byScope)}].reduce(__guilab.at)` },
    ];
  });
  let done = 0;
  const pieces = edits
    .sort((a, b) => a.at - b.at)
    .map(({ at, remove, text }) => {
      const before = file.text.slice(done, at);
      done = at + remove;
      return before + text;
    });
  return pieces.join('') + file.text.slice(done);
}
