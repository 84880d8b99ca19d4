import type { Problem } from '../../protocol/program';
import { endOf, locationAt, type ParsedFile, startOf } from '../syntax';
import { COMMENTS_AND_STRINGS } from '../tokens';

/** Without `paths`, the file does not parse. */
type File = Omit<ParsedFile, 'paths'> & Partial<ParsedFile>;

/** What word processors and PDF files put in place of plain characters. */
const LOOKALIKES: [pattern: RegExp, name: string, plain: string][] = [
  [/[‘’]/, 'a curly quote', "'"],
  [/[“”„]/, 'a curly quote', '"'],
  [/[–—−]/, 'a long dash', '-'],
  [/…/, 'an ellipsis', '...'],
  [/[\u00a0\u2007\u202f]/, 'a non-breaking space', ' '],
  [/[\u200b\u2060\u00ad]/, 'an invisible character', ''],
];
const ANY = new RegExp(LOOKALIKES.map(([pattern]) => pattern.source).join('|'), 'g');
const CURLY_STRING = /‘[^\n'"]*?’(?!\p{L})|[“„][^\n"]*?[”“]/u;
/** A string in curly quotes is taken whole, so that an apostrophe or a dash inside it is left alone. */
const SCANNER = new RegExp(`${COMMENTS_AND_STRINGS.source}|(${CURLY_STRING.source})|(${ANY.source})`, 'gu');

const lookalike = (character: string): (typeof LOOKALIKES)[number] | undefined =>
  LOOKALIKES.find(([pattern]) => pattern.test(character));

/** The offsets of the lookalikes that stand in the code itself. In comments and strings they are only text. */
function offsetsInCode({ text, paths = [] }: File): number[] {
  if (text.search(ANY) < 0) return [];
  const literals = paths.filter(({ node }) => /^(RegExpLiteral|StringLiteral|TemplateElement)$/.test(node.type));
  const offsets = [...text.matchAll(SCANNER)].flatMap(({ 1: quoted, 2: single, index }) => {
    if (quoted) return [index, index + quoted.length - 1];
    return single ? [index] : [];
  });
  return offsets.filter((at) => !literals.some(({ node }) => startOf(node) <= at && at < endOf(node)));
}

/** One problem for the whole file, since a pasted handout has dozens, with a fix for them all. */
export function findPastedCharacters(file: File): Problem[] {
  const offsets = offsetsInCode(file);
  const [first] = offsets;
  const last = offsets.at(-1);
  if (first === undefined || last === undefined) return [];

  const character = file.text.charAt(first);
  const [, name, plain] = lookalike(character) ?? [];
  const code = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  const inCode = new Set(offsets);
  const text = file.text
    .slice(first, last + 1)
    .replace(ANY, (found, at: number) => (inCode.has(first + at) ? (lookalike(found)?.[2] ?? found) : found));
  const remedy = plain?.trim()
    ? `Type a plain ${plain} in its place.`
    : plain
      ? 'Type a plain space in its place.'
      : 'Delete it.';
  return [
    {
      // Odd spaces do no harm until one lands inside a string, so a file that parses still runs.
      severity: file.paths ? 'warning' : 'error',
      message: `This line has ${name} (${plain?.trim() ? `${character}, ` : ''}${code}), which often comes from copying code out of a document.`,
      hint: offsets.length > 1 ? `${remedy} The file has ${offsets.length} such characters.` : remedy,
      recipe: 'one-shot-window',
      location: locationAt(file, first, first + 1),
      fix: { title: 'Use plain characters', location: locationAt(file, first, last + 1), text },
    },
  ];
}
