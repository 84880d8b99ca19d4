import type { Bundle, Source } from '@/sandbox-runtime/protocol/program';
import type { ProseNode } from '../content/prose/nodes';

export interface Documented {
  name: string;
  href: string;
  /** Other names for the same thing. */
  aliases: string[];
  /** The first sentence of its doc comment, as plain text. */
  summary: string;
  doc: ProseNode[];
}

/** An option, a property, a constant or a type. */
export interface Value extends Documented {
  /** As TypeScript writes it. For a constant, its value. */
  type: string;
}

export interface Callable extends Documented {
  /** The ways to call it, highlighted. Empty for an object that is only ever given to you. */
  signatures: string;
  options: Value[];
  /** Options that are described on another page. */
  sharedOptions: Pick<Documented, 'name' | 'href'>[];
}

export type Module = 'simplegui' | 'simplegui/plot' | 'guilab/check';

/** What has a page of its own: an element, a function or an object. */
export interface Entry extends Callable {
  module: Module;
  /** Where it is declared, from the project's root. */
  file: string;
  /** The heading that the index lists it under. */
  group: string;
  isElement: boolean;
  examples: { source: Source; bundle: Bundle }[];
  properties: Value[];
  methods: Callable[];
  /** The other entries whose methods it has. */
  inherits: { name: string; href: string; members: Pick<Documented, 'name' | 'href'>[] }[];
}

/** The contents of dist/runtime/reference.json. */
export interface Reference {
  entries: Entry[];
  constants: Value[];
  types: Value[];
}
