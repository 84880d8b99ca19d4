import type { Callable, Documented, Reference } from '@/server/reference/model';
import { membersOf } from '@/server/reference/reference';

const IS_ANOTHER_NAME = /^(?:Short for|The same as|(?:Another|An older|The old(?:er)?) name for) (?:sg\.)?(\w+)\.$/;

function fold<T extends Documented>(items: T[]): T[] {
  const targetOf = ({ summary }: T): string | undefined => IS_ANOTHER_NAME.exec(summary)?.[1];
  const originals = items.filter((item) => !items.some(({ name }) => name === targetOf(item)));
  return originals.map((item) => {
    const others = items
      .filter((other) => targetOf(other) === item.name)
      .flatMap(({ name, aliases }) => [name, ...aliases]);
    return { ...item, aliases: [...item.aliases, ...others] };
  });
}

const foldOptions = <T extends Callable>(callable: T): T => ({ ...callable, options: fold(callable.options) });

/** What is described only as "Short for `size`." is listed as another name of that, not by itself. */
export function foldAliases({ entries, constants, types }: Reference): Reference {
  const folded = fold(entries).map((entry) => ({
    ...foldOptions(entry),
    methods: fold(entry.methods).map(foldOptions),
  }));
  const anchors = new Set(folded.flatMap(membersOf).map(({ href }) => href));
  const isKept = ({ href }: { href: string }): boolean => anchors.has(href);
  const relink = <T extends Callable>(callable: T): T => ({
    ...callable,
    sharedOptions: callable.sharedOptions.filter(isKept),
  });
  return {
    entries: folded.map((entry) => ({
      ...relink(entry),
      methods: entry.methods.map(relink),
      inherits: entry.inherits.map((parent) => ({ ...parent, members: parent.members.filter(isKept) })),
    })),
    constants: fold(constants),
    types,
  };
}
