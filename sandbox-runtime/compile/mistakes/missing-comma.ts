import type { MemberExpression } from '@babel/types';
import type { Problem } from '../../protocol/program';
import { endOf, locationAt, ofType, type ParsedFile, type Path, startOf } from '../syntax';
import type { LibraryUse } from './library-use';

/** Two rows with no comma between them are legal JavaScript: the second is read as an index into the first. */
function isTwoRows({ node, parent }: Path<MemberExpression>, file: ParsedFile, library: LibraryUse): boolean {
  if (!node.computed) return false;
  const first = node.property.type === 'SequenceExpression' ? node.property.expressions[0] : node.property;
  if (first?.type === 'CallExpression' && /^[A-Z]|^pin$/.test(library.nameOf(first.callee) ?? '')) return true;
  const onNewLine = /\n\s*\[/.test(file.text.slice(endOf(node.object), startOf(node.property)));
  return onNewLine && node.object.type === 'ArrayExpression' && parent?.node.type === 'ArrayExpression';
}

export function findMissingCommas(file: ParsedFile, library: LibraryUse): Problem[] {
  return ofType(file, 'MemberExpression')
    .filter((path) => isTwoRows(path, file, library))
    .map(({ node }) => {
      const end = endOf(node.object);
      return {
        severity: 'error',
        message: 'A comma is missing after this row of the layout.',
        hint: 'Put a comma between each row and the next.',
        recipe: 'one-shot-window',
        location: locationAt(file, end - 1, end),
        fix: { title: 'Add the comma', location: locationAt(file, end), text: ',' },
      };
    });
}
