import { COMMENTS_AND_STRINGS } from '../compile/tokens';
import type { Source } from '../protocol/program';
import { type Check, check } from './check';

const HEADER_TAGS = ['file', 'author', 'date'];
/** What a template leaves for the student to replace. */
const PLACEHOLDER = /^(<.*>|\[.*\]|\.{3}|…|\?+|todo\b.*|your name\b.*|yyyy.*|today'?s date)$/i;

const entryText = (source: Source): string => source.files[source.entry] ?? '';

const commentText = (comment: string): string =>
  comment
    .slice(3, -2)
    .replace(/^[ \t]*\*+/gm, '')
    .trim();

/** Checks that the main file starts with a doc comment whose `@file`, `@author` and `@date` are filled in. */
export function fileHeader(): Check {
  return check('The file starts with a header comment', ({ source, expect, fail }) => {
    const comment = /^\s*(\/\*\*[\s\S]*?\*\/)/.exec(entryText(source))?.[1];
    if (!comment)
      return fail('the file to start with a /** … */ comment that has @file, @author and @date', 'it does not');
    const parts = commentText(comment)
      .split(/(?:^|\s)@(?=\w)/)
      .slice(1);
    for (const tag of HEADER_TAGS) {
      const part = parts.find((one) => new RegExp(`^${tag}\\b`).test(one));
      if (part === undefined) return fail(`the header to have an @${tag} line`, 'it has none');
      const value =
        part
          .slice(tag.length)
          .replace(/^:/, '')
          .split(/\n\s*\n/)[0]
          ?.trim() ?? '';
      expect(
        value !== '' && !PLACEHOLDER.test(value),
        `@${tag} to be filled in`,
        value ? `it still says "${value}"` : 'it is empty',
      );
    }
  });
}

/** Checks that a doc comment with some words in it stands directly above the function `name`. */
export function docComment(name: string): Check {
  return check(`${name} has a doc comment`, ({ source, expect, fail }) => {
    const text = entryText(source);
    const code = text.replace(COMMENTS_AND_STRINGS, (token) => ' '.repeat(token.length));
    const declarations = [...code.matchAll(/(?:export\s+)?(?:(?:async\s+)?function|const|let|var)\s+([\w$]+)/g)];
    const localName =
      [...code.matchAll(/([\w$]+)\s+as\s+([\w$]+)\s*[,}]/g)].find((alias) => alias[2] === name)?.[1] ?? name;
    const named = declarations.filter((declaration) => declaration[1] === localName);
    const start = (named.find(([words]) => words.startsWith('export')) ?? named[0])?.index;
    if (start === undefined) return fail(`a function named ${name}`, `${source.entry} has none`);

    const above = [...text.slice(0, start).matchAll(COMMENTS_AND_STRINGS)].at(-1);
    const touches = above && text.slice(above.index + above[0].length, start).trim() === '';
    if (!touches || !above[0].startsWith('/**') || /@file\b/.test(above[0])) {
      const found =
        touches && !above[0].startsWith('/**') ? 'the comment there does not start with /**' : 'there is none';
      return fail(`a /** … */ comment directly above ${name}`, found);
    }
    const words = commentText(above[0]);
    expect(
      /\p{L}/u.test(words) && !PLACEHOLDER.test(words),
      `the comment above ${name} to say what it does`,
      words ? `it says "${words}"` : 'it is empty',
    );
  });
}
