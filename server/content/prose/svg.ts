import type { ElementContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { attributesOf, isTag } from './tag';

function toElements(node: ElementContent): ElementContent[] {
  if (node.type === 'text') return [node];
  // What Markdown made of the lines of a drawing, such as paragraphs, is no part of it.
  if (node.type === 'element') return node.children.flatMap(toElements);
  if (!isTag(node) || !node.name) return [];
  return [
    {
      type: 'element',
      tagName: node.name,
      properties: attributesOf(node),
      children: node.children.flatMap(toElements),
    },
  ];
}

/** An `<svg>` written in a page, as markup. Both `stroke-width` and `strokeWidth` are understood. */
export const svgMarkup = (nodes: ElementContent[]): string => toHtml(nodes.flatMap(toElements), { space: 'svg' });
