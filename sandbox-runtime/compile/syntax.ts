import { parse } from '@babel/parser';
import type { Node } from '@babel/types';
import type { Location } from '../protocol/program';

/** A node of a file's syntax tree, with the way back up. */
export interface Path<N extends Node = Node> {
  node: N;
  parent: Path | undefined;
  /** The parent's field that holds it. */
  field: string;
}

export interface ParsedFile {
  name: string;
  text: string;
  /** Every node, parents before children. Types are left out. */
  paths: Path[];
}

const SKIPPED_FIELDS =
  /^(loc|extra|typeAnnotation|returnType|typeParameters|typeArguments|superTypeParameters|implements)$/;
const TYPE_DECLARATIONS = /^TS(Interface|TypeAlias|Module)Declaration$|^TSDeclare|^TSIndexSignature$/;

const isNode = (value: unknown): value is Node => typeof Object(value).type === 'string';

/** `null` if the file cannot be parsed. Saying why is left to the compiler. */
export function parseFile(name: string, text: string): ParsedFile | null {
  const paths: Path[] = [];
  const visit = (path: Path): void => {
    if (TYPE_DECLARATIONS.test(path.node.type) || ('declare' in path.node && path.node.declare)) return;
    paths.push(path);
    for (const [field, value] of Object.entries(path.node)) {
      if (typeof value !== 'object' || SKIPPED_FIELDS.test(field)) continue;
      for (const node of Array.isArray(value) ? value : [value]) if (isNode(node)) visit({ node, parent: path, field });
    }
  };
  try {
    const { program } = parse(text, { sourceType: 'module', plugins: ['typescript'], attachComment: false });
    visit({ node: program, parent: undefined, field: '' });
  } catch {
    return null;
  }
  return { name, text, paths };
}

export function ofType<T extends Node['type']>(file: ParsedFile, type: T): Path<Extract<Node, { type: T }>>[] {
  return file.paths.filter((path): path is Path<Extract<Node, { type: T }>> => path.node.type === type);
}

export function* ancestors(path: Path): Generator<Path> {
  for (let above = path.parent; above; above = above.parent) yield above;
}

export const isFunction = (node: Node): node is Extract<Node, { params: unknown; async?: unknown; body: unknown }> =>
  'params' in node && 'body' in node;

export const enclosingFunction = (path: Path): Path | undefined =>
  [...ancestors(path)].find(({ node }) => isFunction(node));

export const startOf = (node: Node): number => node.start ?? 0;
export const endOf = (node: Node): number => node.end ?? 0;

export function locationAt({ name, text }: Pick<ParsedFile, 'name' | 'text'>, start: number, end = start): Location {
  const lines = text.slice(0, start).split('\n');
  return { file: name, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, length: end - start };
}

export const locationOf = (file: ParsedFile, node: Node): Location => locationAt(file, startOf(node), endOf(node));

/** The variables that a parameter, or the left side of a declaration, brings in. */
export function namesIn(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => namesIn(part.type === 'RestElement' ? part : part.value));
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'TSParameterProperty':
      return namesIn(pattern.parameter);
    default:
      return [];
  }
}

/** Whether an identifier stands for a variable, and not for a property or a label. */
export function isVariable({ parent, field }: Path): boolean {
  if (!parent || ['label', 'imported', 'exported', 'meta'].includes(field)) return false;
  if (parent.node.type === 'TSEnumMember') return field !== 'id';
  return (field !== 'property' && field !== 'key') || ('computed' in parent.node && parent.node.computed === true);
}
