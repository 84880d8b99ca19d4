import MiniSearch from 'minisearch';
import type { Documented, Reference } from '../reference/model';
import type { Catalog, ContentPage, Guide } from './model';

export interface SearchResult {
  href: string;
  title: string;
  summary: string;
  section: 'Recipe' | 'Lab' | 'Exercise' | 'Guide' | 'Reference';
  /** What it is part of: a chapter, a lab, or the elements that have an option. */
  context?: string;
}

interface Document extends SearchResult {
  /** What it is called, in every spelling. */
  names: string[];
  text: string;
  weight: number;
}

const MOST_RESULTS = 20;
/** Every element has an `update`, and they must not crowd out the recipes. */
const MOST_NAMESAKES = 3;
const LONGEST_QUERY = 100;
const STOP_WORDS = new Set('a an and do how i in is it my of sg the to what with'.split(' '));

/** `enable_events`, `enableEvents` and `ENABLE_EVENTS` are all one word. */
const flatten = (word: string): string => word.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
const partsOf = (word: string): string[] => word.split(/_+|(?<=[a-z])(?=[A-Z])/).filter(Boolean);
const wordsOf = (text: string): string[] => text.split(/[^\p{L}\p{N}_]+/u).filter(Boolean);

/** Only what a page shows is searched, so never a solution. */
function pageDocument(page: ContentPage, section: Document['section'], context?: string): Document {
  const { href, title, summary, keywords, mdx } = page;
  const code = 'source' in page ? Object.values(page.source.files) : [];
  const text = [mdx.replace(/<svg[^]*?<\/svg>|<\/?[A-Z][^>]*>|\]\([^)]*\)/g, ' '), ...code].join(' ');
  return { href, title, summary, section, context, names: [title, ...keywords], text, weight: 1.5 };
}

function referenceDocuments({ entries, constants, types }: Reference): Document[] {
  const document = ({ name, href, aliases, summary }: Documented, weight: number, context?: string): Document => ({
    href,
    title: name,
    summary,
    section: 'Reference',
    context,
    names: [name, ...aliases],
    text: '',
    weight,
  });

  // An option or a method that many elements have is one result, which names them.
  const members = new Map<string, { member: Documented; kind: string; owners: string[] }>();
  for (const { name, options, methods, properties, inherits } of entries) {
    const methodOptions = methods.flatMap((method) =>
      method.options.filter((one) => !options.some((own) => own.name === one.name)),
    );
    for (const [kind, list] of Object.entries({
      Option: [...options, ...methodOptions],
      Method: methods,
      Property: properties,
    })) {
      for (const member of list) {
        const key = `${kind} ${member.name} ${member.summary}`;
        const known = members.get(key);
        // OK, Cancel and the like only repeat the options of Button.
        if (known && inherits.length > 1) continue;
        members.set(key, {
          member: known?.member ?? member,
          kind,
          owners: [...new Set([...(known?.owners ?? []), name])],
        });
      }
    }
  }

  return [
    ...entries.map((entry) => document(entry, entry.module === 'guilab/check' ? 0.4 : 1.5, entry.group)),
    ...constants.map((constant) => document(constant, 0.8, 'Constant')),
    ...types.map((type) => document(type, 0.5, 'Type')),
    ...[...members.values()].map(({ member, kind, owners }) => {
      const named = owners.slice(0, 3).join(', ') + (owners.length > 3 ? ` and ${owners.length - 3} more` : '');
      const weight = member.href.includes('/checker/') ? 0.2 : 0.5 + Math.min(owners.length, 10) / 50;
      return { ...document(member, weight, `${kind} of ${named}`), text: owners.join(' ') };
    }),
  ];
}

/** What is called exactly what was asked for comes first. */
function boostOf(document: Document | undefined, spellings: string[]): number {
  const isAsked = (name: string): boolean => spellings.includes(flatten(name));
  if (!document) return 1;
  if (isAsked(document.title)) return document.weight * 40;
  return document.weight * (document.names.some(isAsked) ? 8 : 1);
}

export class SearchIndex {
  private readonly documents: Document[];
  private readonly index = new MiniSearch<Document & { id: number }>({
    fields: ['names', 'summary', 'text'],
    tokenize: wordsOf,
    processTerm: (word) => [...new Set([word, ...partsOf(word)].map(flatten))].filter(Boolean),
  });

  constructor({ chapters, labs }: Catalog, guides: Guide[], reference: Reference) {
    this.documents = [
      ...chapters.flatMap(({ title, recipes }) => recipes.map((recipe) => pageDocument(recipe, 'Recipe', title))),
      ...labs.flatMap((lab) => [
        pageDocument(lab, 'Lab'),
        ...lab.exercises.map((one) => pageDocument(one, 'Exercise', lab.title)),
      ]),
      ...guides.map((guide) => pageDocument(guide, 'Guide')),
      ...referenceDocuments(reference),
    ];
    this.index.addAll(this.documents.map((document, id) => ({ ...document, id })));
  }

  /** Best first. */
  search(query: string): SearchResult[] {
    const all = wordsOf(query.slice(0, LONGEST_QUERY)).map(flatten).filter(Boolean);
    const telling = all.filter((word) => !STOP_WORDS.has(word));
    const words = telling.length > 0 ? telling : all;
    const find = (combineWith: 'AND' | 'OR', fuzzy: number | false): Document[] =>
      this.index
        .search(words.join(' '), {
          combineWith,
          fuzzy,
          prefix: true,
          boost: { names: 6, summary: 2 },
          boostDocument: (id: number) => boostOf(this.documents[id], [words.join(''), all.join('')]),
        })
        .flatMap(({ id }) => this.documents[id] ?? []);

    // Misspellings and partial matches are offered only when nothing better is found.
    let found = find('AND', false);
    if (found.length === 0) found = find('AND', 0.25);
    if (found.length === 0) found = find('OR', false);
    const isFresh = ({ title }: Document, index: number): boolean =>
      found.slice(0, index).filter((earlier) => earlier.title === title).length < MOST_NAMESAKES;
    return found
      .slice(0, 10 * MOST_RESULTS)
      .filter(isFresh)
      .slice(0, MOST_RESULTS)
      .map(({ href, title, summary, section, context }) => ({ href, title, summary, section, context }));
  }
}
