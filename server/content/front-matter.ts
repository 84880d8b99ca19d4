import { isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml';
import * as z from 'zod';
import { readText } from '../text-files';
import { didYouMean } from './did-you-mean';
import type { ContentProblem } from './model';
import { ContentError } from './problems';

const text = z.string().trim().min(1, 'it is empty');

export const pageSchema = z.strictObject({
  title: text,
  summary: text,
  order: z.number().default(1000),
  keywords: z.array(text).default([]),
});

export const exerciseSchema = pageSchema.extend({
  call: z.strictObject({ name: text, args: z.array(z.json()).default([]) }).optional(),
  points: z.number().nonnegative().default(10),
});

export const labSchema = pageSchema.extend({
  checkpoints: z.array(z.strictObject({ title: text, exercises: z.array(text).min(1, 'it is empty') })).default([]),
});

const FIELD_NAMES = [...Object.keys({ ...exerciseSchema.shape, ...labSchema.shape }), 'name', 'args', 'exercises'];

const FRONT_MATTER = /^(\s*---[ \t]*\n)((?:.*\n)*?)---[ \t]*(?=\n|$)/;

export interface MdxFile<T> {
  fields: T;
  /** The text, with empty lines in place of the front matter, so that line numbers hold. */
  mdx: string;
  /** A problem on the line of the field at `path`. */
  problemAt(path: PropertyKey[], message: string): ContentProblem;
}

export function readMdx<T>(file: string, schema: z.ZodType<T>): MdxFile<T> {
  const whole = readText(file);
  const [block, opening = '', yaml = ''] = FRONT_MATTER.exec(whole) ?? [];
  if (block === undefined) {
    const message = 'A page starts with front matter: a line of ---, a title and a summary, and another line of ---.';
    throw new ContentError([{ file, line: 1, message }]);
  }

  const lineCounter = new LineCounter();
  const document = parseDocument(opening.replace(/[^\n]/g, '') + yaml, { lineCounter, prettyErrors: false });
  const lineAt = (offset = 0): number => lineCounter.linePos(offset).line;
  const [syntaxError] = document.errors;
  if (syntaxError) {
    const advice = 'Put text that has a colon in it, or starts with a symbol, in quotes.';
    const message = `The front matter is not valid YAML: ${syntaxError.message}. ${advice}`;
    throw new ContentError([{ file, line: lineAt(syntaxError.pos[0]), message }]);
  }

  const problemAt = (path: PropertyKey[], message: string): ContentProblem => {
    if (path.length === 0) return { file, line: 1, message };
    const parent = document.getIn(path.slice(0, -1), true);
    const node = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))?.key
      : document.getIn(path, true);
    return isNode(node) ? { file, line: lineAt(node.range?.[0]), message } : problemAt(path.slice(0, -1), message);
  };

  const describe = (issue: z.core.$ZodIssue): ContentProblem[] => {
    const { path } = issue;
    if (issue.code === 'unrecognized_keys') {
      const unknown = (key: string): string => `"${key}" is not a field here.${didYouMean(key, FIELD_NAMES)}`;
      return issue.keys.map((key) => problemAt([...path, key], unknown(key)));
    }
    if (path.length === 0) return [problemAt(path, 'The front matter must be lines of the form "title: My page".')];
    const name = z.core.toDotPath(path);
    if (!document.hasIn(path)) return [problemAt(path, `The front matter needs "${name}".`)];
    return [problemAt(path, `"${name}" is not right: ${issue.message.replace('Invalid input: ', '')}.`)];
  };

  const parsed = schema.safeParse(document.toJS() ?? {});
  if (!parsed.success) throw new ContentError(parsed.error.issues.flatMap(describe));
  return { fields: parsed.data, mdx: block.replace(/[^\n]/g, '') + whole.slice(block.length), problemAt };
}
