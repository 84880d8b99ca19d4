import type { Node } from '@babel/types';
import { ofType, type ParsedFile } from '../syntax';

/** Tells, without types, which expressions of a file belong to `simplegui`. When in doubt it says no. */
export interface LibraryUse {
  /** 'popup' for `sg.popup`, or for a `popup` that was imported by name. */
  nameOf(node: Node): string | undefined;
  isWindow(node: Node): boolean;
  /** `window[key]` or `window.find(key)`. */
  isElement(node: Node): boolean;
}

/** `b` for `a.b`. */
export function memberName(node: Node): string | undefined {
  return node.type === 'MemberExpression' && !node.computed && node.property.type === 'Identifier'
    ? node.property.name
    : undefined;
}

export function libraryUse(file: ParsedFile): LibraryUse {
  const namespaces = new Set<string>();
  const imported = new Map<string, string>();
  for (const { node } of ofType(file, 'ImportDeclaration')) {
    if (node.source.value !== 'simplegui') continue;
    for (const specifier of node.specifiers) {
      if (specifier.type !== 'ImportSpecifier') namespaces.add(specifier.local.name);
      else if (specifier.imported.type === 'Identifier') imported.set(specifier.local.name, specifier.imported.name);
    }
  }

  function nameOf(node: Node): string | undefined {
    if (node.type === 'Identifier') return imported.get(node.name);
    const inNamespace =
      node.type === 'MemberExpression' && node.object.type === 'Identifier' && namespaces.has(node.object.name);
    return inNamespace ? memberName(node) : undefined;
  }

  const opensWindow = (node: Node | null | undefined): boolean =>
    node?.type === 'CallExpression' && nameOf(node.callee) === 'Window';
  const windows = new Set<string>();
  const others = new Set<string>();
  for (const { node } of file.paths) {
    if (node.type !== 'VariableDeclarator' && node.type !== 'AssignmentExpression') continue;
    const [target, value] = node.type === 'VariableDeclarator' ? [node.id, node.init] : [node.left, node.right];
    if (target.type !== 'Identifier') continue;
    if (opensWindow(value)) windows.add(target.name);
    else if (/^(Object|Array|New)Expression$/.test(value?.type ?? '')) others.add(target.name);
  }

  // In a file with a `read` method of its own, a `slidingWindow` may be anything.
  const namesTell = !file.paths.some(
    ({ node }) => 'key' in node && node.key.type === 'Identifier' && node.key.name === 'read',
  );

  function isWindow(node: Node): boolean {
    if (node.type !== 'Identifier') return opensWindow(node);
    const looksIt = namesTell && /^win$|^window\d?$|Window$/.test(node.name);
    return !others.has(node.name) && (windows.has(node.name) || looksIt);
  }

  function isElement(node: Node): boolean {
    if (node.type === 'MemberExpression') return node.computed && isWindow(node.object);
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
    return memberName(node.callee) === 'find' && isWindow(node.callee.object);
  }

  return { nameOf, isWindow, isElement };
}
