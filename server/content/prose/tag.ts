import type { ElementContent } from 'hast';
import type { MdxJsxAttribute, MdxJsxFlowElementHast, MdxJsxTextElementHast } from 'mdast-util-mdx-jsx';

/** Something that an author wrote in angle brackets. */
export type Tag = MdxJsxFlowElementHast | MdxJsxTextElementHast;

export type Attributes = Record<string, string | number | boolean>;

export const isTag = (node: ElementContent): node is Tag =>
  node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';

export const isBlank = (node: ElementContent): boolean => node.type === 'text' && node.value.trim() === '';

export const lineOf = (node: ElementContent): number => node.position?.start.line ?? 1;

function valueOf({ name, value }: MdxJsxAttribute): Attributes[string] {
  if (typeof value === 'string') return value;
  if (!value) return true;
  if (/^\s*-?[\d.]+\s*$/.test(value.value)) return Number(value.value);
  const [statement] = value.data?.estree?.body ?? [];
  const literal = statement?.type === 'ExpressionStatement' && statement.expression;
  if (
    literal &&
    literal.type === 'Literal' &&
    (typeof literal.value === 'string' || typeof literal.value === 'boolean')
  ) {
    return literal.value;
  }
  throw new Error(`Write ${name}="…" with plain text: a page cannot run code.`);
}

export function attributesOf(tag: Tag): Attributes {
  return Object.fromEntries(
    tag.attributes.map((attribute) => {
      if (attribute.type === 'mdxJsxAttribute') return [attribute.name, valueOf(attribute)];
      throw new Error(`Write each attribute of <${tag.name}> out: a page cannot run code.`);
    }),
  );
}

export function textOf(node: ElementContent): string {
  if (node.type === 'text') return node.value;
  return 'children' in node ? node.children.map(textOf).join('') : '';
}

/** Markdown puts `<Hint>text</Hint>` on a line of its own into a paragraph. This takes such tags out again. */
export function unwrapTags(nodes: ElementContent[], standsAlone: (tag: Tag) => boolean): ElementContent[] {
  return nodes.flatMap((node) => {
    const isWrapper =
      node.type === 'element' &&
      node.tagName === 'p' &&
      node.children.every((child) => isBlank(child) || (isTag(child) && standsAlone(child)));
    return isWrapper ? node.children : [node];
  });
}
