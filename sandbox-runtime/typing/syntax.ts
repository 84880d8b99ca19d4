import ts from 'typescript';

/** The outermost node that covers exactly the text a diagnostic underlines. */
export function underlinedNode({ file, start = 0, length = 0 }: ts.Diagnostic): ts.Node | undefined {
  const search = (node: ts.Node): ts.Node | undefined => {
    if (node.pos > start || node.end < start + length) return undefined;
    const exact = node.getStart() === start && node.end === start + length;
    return exact && !ts.isExpressionStatement(node) ? node : node.forEachChild(search);
  };
  return file?.forEachChild(search);
}

/** A window's own methods and properties are, and its keys are not. */
export const isClassMember = (member: ts.Symbol): boolean => member.declarations?.some(ts.isClassElement) ?? false;

export function* descendants(node: ts.Node): Generator<ts.Node> {
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  for (const child of children) {
    yield child;
    yield* descendants(child);
  }
}
