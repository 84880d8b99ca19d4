import { existsSync } from 'node:fs';
import { extname, relative, resolve } from 'node:path';
import type { ElementContent } from 'hast';
import * as z from 'zod';
import { compileSource, readSource } from '../../grading';
import { readText } from '../../text-files';
import { didYouMean } from '../did-you-mean';
import type { ContentPage, PlacedSource } from '../model';
import { ContentError, isWithin, messageOf, placeProblem } from '../problems';
import { isSecret } from '../read-pages';
import { docComment, excerpt } from './excerpt';
import { highlight } from './highlight';
import type { Prose, ProseNode } from './nodes';
import { svgMarkup } from './svg';
import { attributesOf, isBlank, isTag, lineOf, textOf, unwrapTags, type Tag } from './tag';

export interface Context {
  page: ContentPage;
  prose: Prose;
  convert(nodes: ElementContent[]): Promise<ProseNode[]>;
  /** A name that nothing else on the page has. */
  uniqueName(wanted: string): string;
}

type Component = (tag: Tag, context: Context) => Promise<ProseNode>;

function component<Shape extends z.ZodRawShape>(
  shape: Shape,
  build: (attributes: z.infer<z.ZodObject<Shape>>, tag: Tag, context: Context) => Promise<ProseNode>,
): Component {
  return (tag, context) => {
    const attributes = attributesOf(tag);
    const parsed = z.strictObject(shape).safeParse(attributes);
    if (parsed.success) return build(parsed.data, tag, context);
    const messages = parsed.error.issues.map((issue) => {
      if (issue.code === 'unrecognized_keys') {
        const [name = ''] = issue.keys;
        return `<${tag.name}> has no attribute "${name}".${didYouMean(name, Object.keys(shape))}`;
      }
      const name = String(issue.path[0]);
      return name in attributes ? `"${name}" is not right: ${issue.message}.` : `<${tag.name}> needs ${name}="…".`;
    });
    throw new Error(messages.join(' '));
  };
}

function refuseSecret(page: ContentPage, name: string): void {
  if (page.href.startsWith('/labs/') && isSecret(name)) throw new Error(`Students must not see ${name}.`);
}

/** The path of a file that a page names. */
export function fileBeside(page: ContentPage, name: string): string {
  const path = resolve(page.folder, name);
  if (!isWithin(page.folder, path)) throw new Error(`${name} is outside this page's folder.`);
  refuseSecret(page, relative(page.folder, path));
  if (!existsSync(path)) throw new Error(`There is no file ${name} beside this page.`);
  return path;
}

const readBeside = (page: ContentPage, name: string): string => readText(fileBeside(page, name));

function programOf(page: ContentPage, name: string | undefined, children: ElementContent[]): PlacedSource {
  if (name !== undefined) {
    const file = fileBeside(page, name);
    const source = readSource(file);
    for (const imported of Object.keys(source.files)) refuseSecret(page, imported);
    return { source, file, offset: 0 };
  }
  const [block, ...more] = children.filter((node) => !isBlank(node));
  if (block?.type !== 'element' || block.tagName !== 'pre' || more.length > 0) {
    throw new Error('Give the program as file="…", or as one block of code between the tags.');
  }
  return { source: { entry: 'main.ts', files: { 'main.ts': textOf(block) } }, file: page.file, offset: lineOf(block) };
}

const optionalText = z.string().min(1).optional();

const program = (type: 'editor' | 'window'): Component =>
  component({ file: optionalText, broken: z.boolean().optional() }, async ({ file, broken }, { children }, context) => {
    const found = programOf(context.page, file, children);
    const { source } = found;
    const name = context.uniqueName(`program-${source.entry.replace(/\.ts$/, '')}`);
    if (broken) return { type, name, source };
    const compiled = await compileSource(source);
    if (!compiled.ok) throw new ContentError(compiled.problems.map((problem) => placeProblem(problem, found)));
    context.prose.programs.push(found);
    return { type, name, source, bundle: compiled.bundle };
  });

export const COMPONENTS: Record<string, Component> = {
  Code: component(
    { file: optionalText, from: optionalText, to: optionalText, title: optionalText },
    async ({ file, from, to, title }, _tag, { page }) => {
      const name = file ?? ('starter' in page ? 'starter.ts' : 'main.ts');
      const text = readBeside(page, name);
      try {
        return {
          type: 'code',
          html: await highlight(excerpt(text, from, to), extname(name).slice(1)),
          title: title ?? file,
        };
      } catch (error) {
        throw new Error(`In ${name}: ${messageOf(error)}`, { cause: error });
      }
    },
  ),

  Note: component(
    { kind: z.enum(['note', 'tip', 'warning']).default('note'), title: optionalText },
    async (attributes, { children }, { convert }) => ({
      type: 'note',
      ...attributes,
      children: await convert(children),
    }),
  ),

  Try: component({}, async (_attributes, { children }, { convert }) => ({
    type: 'try',
    children: await convert(children),
  })),

  Hints: component({}, async (_attributes, { children }, { convert }) => {
    const nodes = unwrapTags(children, () => true).filter((node) => !isBlank(node));
    const hints = nodes.filter(isTag).filter(({ name }) => name === 'Hint');
    if (hints.length === 0 || hints.length < nodes.length)
      throw new Error('<Hints> holds one or more <Hint>, and nothing else.');
    return { type: 'hints', hints: await Promise.all(hints.map((hint) => convert(hint.children))) };
  }),

  Hint: () => Promise.reject(new Error('Put each <Hint> between <Hints> and </Hints>.')),

  Editor: program('editor'),

  Window: program('window'),

  DocComment: component({ name: optionalText }, async (attributes, _tag, { page }) => {
    if (!('solution' in page)) throw new Error('Only an exercise has a <DocComment>.');
    const name = attributes.name ?? page.call?.name;
    if (!name) throw new Error('<DocComment> needs name="…", or "call" in the front matter.');
    const comment = docComment(page.solution.files[page.solution.entry] ?? '', name);
    if (!comment) throw new Error(`solution.ts has no doc comment directly above an exported function ${name}.`);
    return { type: 'code', html: await highlight(comment, 'ts'), title: `Doc comment for ${name}` };
  }),

  Example: component({}, async (_attributes, tag, { page, prose }) => {
    if (!('solution' in page)) throw new Error('Only an exercise has an <Example>.');
    prose.exampleLine = lineOf(tag);
    return { type: 'example' };
  }),

  Diagram: component(
    { title: z.string().min(1), file: optionalText },
    async ({ title, file }, { children }, { page }) => {
      const markup = file === undefined ? svgMarkup(children) : readBeside(page, file);
      const svg = /<svg[\s>][^]*<\/svg>/.exec(markup)?.[0];
      if (!svg) throw new Error('A <Diagram> needs an <svg>, between its tags or in file="…".');
      return { type: 'diagram', svg, title };
    },
  ),
};
