import type { Bundle, Source } from '@/sandbox-runtime/protocol/program';
import type { ContentProblem, PlacedSource } from '../model';

/**
 * A page's text, ready to draw. MDX is compiled to data and never run, so every mistake in it is found here, with its
 * line, and none can break the page that draws it.
 */
export type ProseNode =
  | string
  | { type: 'element'; tag: string; attributes: Record<string, string | number | boolean>; children: ProseNode[] }
  /** `html` is highlighted code. */
  | { type: 'code'; html: string; title?: string }
  | { type: 'note'; kind: 'note' | 'tip' | 'warning'; title?: string; children: ProseNode[] }
  | { type: 'try'; children: ProseNode[] }
  | { type: 'hints'; hints: ProseNode[][] }
  | { type: 'diagram'; svg: string; title: string }
  /** `name` tells the programs of one page apart. One that is wrong on purpose has no bundle. */
  | { type: 'editor' | 'window'; name: string; source: Source; bundle?: Bundle }
  | { type: 'example' };

export interface Heading {
  id: string;
  text: string;
  depth: number;
}

export interface Prose {
  nodes: ProseNode[];
  headings: Heading[];
  links: { href: string; line: number }[];
  /** The programs in the text that should work. */
  programs: PlacedSource[];
  /** The line of `<Example />`, if there is one. */
  exampleLine?: number;
  /** The file of each image, by the name that the page gives it. */
  images: Map<string, string>;
  /** The words, for search. */
  text: string;
  problems: ContentProblem[];
}
