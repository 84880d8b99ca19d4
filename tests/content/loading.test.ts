import { relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { excerpt } from '@/server/content/prose/excerpt';
import { compileProse } from '@/server/content/prose/compile';
import { Shelf } from '@/server/content/shelf';
import { folderWith } from '../support/cli';
import { BODY, exercise, page, recipe } from './folders';

async function load(files: Parameters<typeof folderWith>[0]) {
  const root = folderWith(files);
  const shelf = await Shelf.read(root);
  const proses = new Map(
    await Promise.all(shelf.pages.map(async (one) => [one.href, await compileProse(one)] as const)),
  );
  const problems = [...shelf.broken.values(), ...[...proses.values()].map((prose) => prose.problems)].flat();
  return {
    shelf,
    proses,
    problems: problems.map(({ file, line, message }) => `${relative(root, file)}:${line}: ${message}`),
  };
}

describe('a mistake names its file and line', () => {
  test.each([
    ['no front matter', 'Hello', 1, 'starts with front matter'],
    ['an empty file', '', 1, 'starts with front matter'],
    ['a missing field', '---\ntitle: A\n---\n', 1, 'needs "summary"'],
    ['a misspelt field', page('', 'ordr: 1\n'), 4, '"ordr" is not a field here. Did you mean "order"?'],
    ['a field of the wrong type', page('', 'order: first\n'), 4, '"order" is not right: expected number'],
    ['a colon in a title', '---\nsummary: B\ntitle: Keys: names\n---\n', 3, 'in quotes'],
    ['an unknown tag', page('Text\n\n<Nota>Hi</Nota>\n'), BODY + 2, 'no tag <Nota>. Did you mean "Note"?'],
    ['a tag left open', page('Text\n\n<Note>\nHi\n'), BODY + 2, 'closing tag'],
    ['an unknown attribute', page('<Code form="x" />'), BODY, 'no attribute "form". Did you mean "from"?'],
    [
      'an excerpt that has drifted',
      page('\n<Code from="while" />'),
      BODY + 1,
      'In main.ts: No line contains from="while"',
    ],
    ['a missing file', page('<Code file="other.ts" />'), BODY, 'no file other.ts'],
    ['a file outside the folder', page('<Code file="../chapter.mdx" />'), BODY, 'outside'],
    ['braces in text', page('Give it {key}.'), BODY, 'cannot import or run code'],
    ['a script', page('<script>alert(1)</script>'), BODY, 'no tag <script>'],
    ['an image from another host', page('![A](https://example.edu/a.png)'), BODY, 'beside the page'],
    ['a block inside a paragraph', page('See <Code /> here.'), BODY, 'empty line'],
    ['a program that does not compile', page('<Editor>\n```ts\nlet a;\nlet = = 1;\n```\n</Editor>'), BODY + 3, ''],
  ])('%s', async (_name, text, line, message) => {
    const { problems } = await load(recipe('a', { 'page.mdx': text }));
    expect(problems).toEqual([expect.stringContaining(`recipes/mine/a/page.mdx:${line}: `)]);
    expect(problems[0]).toContain(message);
  });

  test('a checkpoint that names no exercise', async () => {
    const lab = page('', 'checkpoints:\n  - title: One\n    exercises:\n      - first\n      - frist\n');
    const { problems } = await load({ ...exercise('first'), 'labs/mine/page.mdx': lab });
    expect(problems).toEqual(['labs/mine/page.mdx:8: This lab has no exercise "frist". Did you mean "first"?']);
  });

  test('a name that is used twice, or cannot be an address', async () => {
    const { problems } = await load({ ...recipe('a'), ...recipe('a', {}, 'other'), ...recipe('My Recipe') });
    expect(problems).toEqual([
      expect.stringMatching(/^recipes\/mine\/My Recipe\/page.mdx:1: .* small letters/),
      expect.stringMatching(/^recipes\/other\/a\/page.mdx:1: The name "a" is taken/),
    ]);
  });
});

test('a broken page is left out, and the others keep their order', async () => {
  const { shelf } = await load({
    ...recipe('late', { 'page.mdx': page('', 'order: 10\n') }),
    ...recipe('broken', { 'page.mdx': 'No front matter' }),
    ...recipe('soon', { 'page.mdx': page('', 'order: 9\n'), 'files/notes/a.txt': 'Hi' }),
    ...recipe('_draft', { 'page.mdx': '' }),
  });
  const { recipes } = shelf.catalog().chapters[0]!;
  expect(recipes.map(({ id }) => id)).toEqual(['soon', 'late']);
  expect(recipes[0]!.disk).toEqual({ '/notes/a.txt': btoa('Hi') });
  expect([...shelf.broken.keys()]).toEqual(['/recipes/broken']);
});

test('a lab cannot show its secrets', async () => {
  const { problems, proses } = await load({
    ...exercise('a', {
      'page.mdx': page('<Code file="solution.ts" />\n\n<Editor file="demo.ts" />\n\n<DocComment name="f" />'),
      'demo.ts': "import './solution';",
      'solution.ts': "/** Private. */\nconst a = 'SECRET';\n/** Public. */\nexport function f() { return a; }",
    }),
    ...exercise('b', { 'starter.ts': "import './solution';" }),
    'labs/mine/page.mdx': page('<Code file="a/../a/solution.ts" />'),
  });
  expect(problems).toEqual(Array(4).fill(expect.stringContaining('must not see')));
  const shown = JSON.stringify([...proses.values()].map(({ nodes }) => nodes));
  expect(shown).toContain('Public.');
  expect(shown).not.toMatch(/SECRET|Private/);
});

test('files saved on Windows read the same', async () => {
  const texts = {
    'page.mdx': page('## Café\n\n<Code from="if (" />\n\n| A |\n| - |\n| b |\n'),
    'main.ts': 'if (1) {\n  f();\n}\n',
  };
  const saved = (encode: (text: string) => Uint8Array) =>
    Object.fromEntries(
      Object.entries(texts).map(([name, text]) => [name, encode(`\ufeff${text.replaceAll('\n', '\r\n')}`)]),
    );
  const { shelf, proses, problems } = await load({
    ...recipe('clean', texts),
    ...recipe(
      'bom',
      saved((text) => Buffer.from(text)),
    ),
    ...recipe(
      'wide',
      saved((text) => Buffer.from(text, 'utf16le')),
    ),
  });
  expect(problems).toEqual([]);
  expect(proses.get('/recipes/clean')!.headings).toEqual([{ id: 'café', text: 'Café', depth: 2 }]);
  for (const href of ['/recipes/bom', '/recipes/wide']) {
    expect(proses.get(href)).toEqual(proses.get('/recipes/clean'));
    expect(shelf.recipes.get(href)!.source.files['main.ts']).toBe(texts['main.ts']);
  }
});

test('an excerpt is a whole statement, or runs to a line that is named', () => {
  const code = 'a();\nwhile (x) {\n  if (y) {\n    b();\n\n    c();\n  } else {\n    d();\n  }\n  e();\n}\nf();\n';
  expect(excerpt(code, 'a()')).toBe('a();');
  expect(excerpt(code, 'if (y)')).toBe('if (y) {\n  b();\n\n  c();\n} else {\n  d();\n}');
  expect(excerpt(code, 'b()', 'c()')).toBe('b();\n\nc();');
  expect(excerpt(code, undefined, 'while')).toBe('a();\nwhile (x) {');
  expect(() => excerpt(code, ') {')).toThrow('is on lines 2, 3');
  expect(() => excerpt(code, 'e();', 'a()')).toThrow('No line from line 10 on');
});
