import { createProcessor } from '@mdx-js/mdx';
import GithubSlugger from 'github-slugger';
import type { Element, ElementContent, Root } from 'hast';
import { toHast } from 'mdast-util-to-hast';
import remarkGfm from 'remark-gfm';
import { didYouMean } from '../did-you-mean';
import type { ContentPage, ContentProblem } from '../model';
import { messageOf, problemsOf } from '../problems';
import { COMPONENTS, fileBeside } from './components';
import { highlight } from './highlight';
import type { Prose, ProseNode } from './nodes';
import { attributesOf, isBlank, isTag, lineOf, textOf, unwrapTags, type Attributes, type Tag } from './tag';

const PARSERS = {
  mdx: createProcessor({ remarkPlugins: [remarkGfm] }),
  md: createProcessor({ remarkPlugins: [remarkGfm], format: 'md' }),
};

const MDX_NODES = [
  'mdxJsxFlowElement',
  'mdxJsxTextElement',
  'mdxFlowExpression',
  'mdxTextExpression',
  'mdxjsEsm',
] as const;

/** The HTML that may be written by hand. Markdown has its own spelling for the rest. */
const INLINE_TAGS = [
  'a',
  'abbr',
  'b',
  'br',
  'code',
  'dfn',
  'em',
  'i',
  'kbd',
  'mark',
  'samp',
  'small',
  'strong',
  'sub',
  'sup',
  'u',
  'var',
];
const HTML_TAGS = [...INLINE_TAGS, 'details', 'summary', 'dl', 'dt', 'dd', 'img'];
const ATTRIBUTES = [
  'align',
  'alt',
  'checked',
  'disabled',
  'height',
  'href',
  'id',
  'open',
  'src',
  'start',
  'title',
  'type',
  'width',
];
const EMPTY_TAGS = ['br', 'hr', 'img', 'input'];
/** HTML allows no text directly inside these. */
const STRUCTURAL_TAGS = ['table', 'thead', 'tbody', 'tr', 'ul', 'ol'];

class ProseCompiler {
  readonly prose: Prose = {
    nodes: [],
    headings: [],
    links: [],
    programs: [],
    images: new Map(),
    text: '',
    problems: [],
  };
  private readonly slugger = new GithubSlugger();

  constructor(readonly page: ContentPage) {}

  readonly uniqueName = (wanted: string): string => this.slugger.slug(wanted);

  /** A node with a mistake is reported and left out, so that one pass finds them all. */
  readonly convert = async (nodes: ElementContent[]): Promise<ProseNode[]> => {
    const converted: ProseNode[] = [];
    for (const node of unwrapTags(nodes, ({ name }) => !INLINE_TAGS.includes(name ?? ''))) {
      try {
        converted.push(...(await this.node(node)));
      } catch (error) {
        this.prose.problems.push(...problemsOf(error, this.page.file, lineOf(node)));
      }
    }
    return converted;
  };

  private async node(node: ElementContent): Promise<ProseNode[]> {
    if (node.type === 'text') {
      this.prose.text += node.value;
      return [node.value];
    }
    if (node.type === 'element') return [await this.markdown(node)];
    if (isTag(node)) return [await this.tag(node)];
    if (/^\s*\/\*[^]*\*\/\s*$/.test(node.value)) return [];
    throw new Error('A page cannot import or run code. To show { or } as text, put it in `backticks` or write \\{.');
  }

  private async markdown(element: Element): Promise<ProseNode> {
    const { tagName, properties, children } = element;
    const [code] = children;
    if (tagName === 'pre' && code?.type === 'element') {
      const language = String(code.properties.className ?? '').replace('language-', '');
      const title = /title="([^"]+)"/.exec(code.data?.meta ?? '')?.[1];
      return { type: 'code', html: await highlight(textOf(code), language), title };
    }
    const block = children.find((child) => isTag(child) && Object.hasOwn(COMPONENTS, child.name ?? ''));
    if (tagName === 'p' && block && isTag(block)) {
      throw new Error(`Leave an empty line before and after <${block.name}>: it cannot be part of a paragraph.`);
    }
    if (tagName === 'h1') throw new Error('The title is the first heading already. Start sections with ##.');
    const attributes = { ...properties } as Attributes;
    if (/^h\d$/.test(tagName)) {
      const text = textOf(element);
      attributes.id = this.uniqueName(text);
      this.prose.headings.push({ id: attributes.id, text, depth: Number(tagName[1]) });
    }
    return this.element(tagName, attributes, element);
  }

  private tag(tag: Tag): Promise<ProseNode> {
    const name = tag.name ?? '';
    const component = Object.hasOwn(COMPONENTS, name) && COMPONENTS[name];
    if (component) return component(tag, this);
    if (HTML_TAGS.includes(name)) return this.element(name, attributesOf(tag), tag);
    const advice = didYouMean(name, Object.keys(COMPONENTS)) || ' To show it as text, put it in `backticks`.';
    throw new Error(
      name === 'svg' ? 'Put an <svg> inside <Diagram title="…">.' : `A page has no tag <${name}>.${advice}`,
    );
  }

  private async element(tag: string, given: Attributes, node: Element | Tag): Promise<ProseNode> {
    const attributes = Object.fromEntries(Object.entries(given).filter(([name]) => ATTRIBUTES.includes(name)));
    if (tag === 'a') this.prose.links.push({ href: String(attributes.href ?? ''), line: lineOf(node) });
    if (tag === 'img') attributes.src = this.image(decodeURI(String(attributes.src)));
    const children = STRUCTURAL_TAGS.includes(tag) ? node.children.filter((child) => !isBlank(child)) : node.children;
    const converted = EMPTY_TAGS.includes(tag) ? [] : await this.convert(children);
    if (!INLINE_TAGS.includes(tag)) this.prose.text += ' ';
    return { type: 'element', tag, attributes, children: converted };
  }

  private image(name: string): string {
    if (/^\w+:|^\//.test(name) || !/\.(png|jpe?g|gif|webp|avif|svg)$/i.test(name)) {
      throw new Error(`An image must be a picture file beside the page, and ${name} is not.`);
    }
    this.prose.images.set(name, fileBeside(this.page, name));
    return `/content/images/${encodeURI(this.page.href.slice(1)).replace('#', '%23')}?name=${encodeURIComponent(name)}`;
  }
}

function syntaxProblem(error: unknown, file: string): ContentProblem {
  const message = messageOf(error);
  // A tag that is never closed has its place only in the message.
  const line = (error as { line?: number }).line ?? Number(/\((\d+):\d+/.exec(message)?.[1] ?? 1);
  return { file, line, message: `${message}. (To show < or { as text, put it in \`backticks\`.)` };
}

/** Never throws: what is wrong is in `problems`, and the rest of the page is kept. */
export async function compileProse(page: ContentPage, format: keyof typeof PARSERS = 'mdx'): Promise<Prose> {
  const compiler = new ProseCompiler(page);
  const { prose } = compiler;
  try {
    const root = toHast(PARSERS[format].parse(page.mdx), { passThrough: [...MDX_NODES] }) as Root;
    prose.nodes = await compiler.convert(root.children as ElementContent[]);
  } catch (error) {
    prose.problems.push(syntaxProblem(error, page.file));
  }
  return prose;
}

/** For text that is no page, such as a doc comment. */
export function compileMarkdown(mdx: string): Promise<Prose> {
  const page = { id: '', title: '', summary: '', href: '', order: 0, keywords: [], folder: '', file: '', mdx };
  return compileProse(page, 'md');
}
