export const page = (body = '', fields = '') => `---\ntitle: A page\nsummary: About it.\n${fields}---\n${body}`;

/** The number of the first line of the body of a `page` without more fields. */
export const BODY = 5;

const CHECK = `import { check } from 'guilab/check';
export default [check('It greets', async ({ run }) => (await run()).expectPrinted('Hello'))];
`;

type Files = Record<string, string | Uint8Array>;

const under = (folder: string, files: Files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

export const recipe = (id: string, files: Files = {}, chapter = 'mine'): Files => ({
  [`recipes/${chapter}/chapter.mdx`]: page(),
  ...under(`recipes/${chapter}/${id}`, {
    'page.mdx': page(),
    'main.ts': "console.log('Hello');\n",
    'check.ts': CHECK,
    ...files,
  }),
});

export const exercise = (id: string, files: Files = {}): Files => ({
  'labs/mine/page.mdx': page(),
  ...under(`labs/mine/${id}`, {
    'page.mdx': page(),
    'starter.ts': '// Greet.\n',
    'solution.ts': "console.log('Hello');\n",
    'check.ts': CHECK,
    ...files,
  }),
});
