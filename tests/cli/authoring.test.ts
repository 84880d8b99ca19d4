import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exercise, page, recipe } from '../content/folders';
import { folderWith, guilab } from '../support/cli';

test('what `new` makes passes `verify`, and it overwrites nothing', async () => {
  const folder = folderWith({});
  const made = ['recipe extras/shout', 'recipe patterns/whisper', 'lab week-1', 'exercise week-1/count', 'guide 2030'];
  for (const what of made) expect((await guilab(['new', ...what.split(' ')], folder)).status).toBe(0);
  expect(await guilab(['verify'], folder)).toMatchObject({
    status: 0,
    stderr: 'Verified 6 pages, with 2 recipes and 1 exercise: no problems.\n',
  });

  const starter = join(folder, 'labs/week-1/count/starter.ts');
  writeFileSync(starter, '// Mine');
  expect(await guilab(['new', 'exercise', 'week-1/count'], folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is taken'),
  });
  expect(readFileSync(starter, 'utf8')).toBe('// Mine');
  expect((await guilab(['new', 'lab', 'gui-basics'], folder)).status).toBe(1);
  for (const misuse of [[], ['lab'], ['lab', '..'], ['lab', 'Week 1'], ['exercise', 'count'], ['quiz', 'a']]) {
    expect((await guilab(['new', ...misuse], folder)).status).toBe(2);
  }
});

test('`verify` reports every problem with its file and line', async () => {
  const links =
    '[a](/recipes/one-shot-windw)\n[b](/reference/Input#nope)\n[c](/recipes/typed#part)\n[d](/reference/Window#read)\n';
  const folder = folderWith({
    ...recipe('crashes', { 'main.ts': "\nthrow new Error('Oops');" }),
    ...recipe('fails', { 'main.ts': "console.log('Bye');" }),
    ...recipe('links', { 'page.mdx': page(links) }),
    ...recipe('no-checker', { 'check.ts': '\nexport default [' }),
    ...recipe('typed', { 'main.ts': "\nconst n: number = 'Hello';\nconsole.log(n);", 'page.mdx': page('## Part') }),
    ...recipe('warns', { 'main.ts': "import * as sg from 'simplegui';\nsg.sleep(1);\nconsole.log('Hello');" }),
    ...exercise('call', { 'page.mdx': page('<Example />', 'call: { name: missing }\n') }),
    ...exercise('easy', {
      'starter.ts': "console.log('Hello');",
      'wrong/fine.ts': 'console.log(\'Hi\');\n// Expected feedback: printed "Hi"',
      'wrong/misquoted.ts': "console.log('Hi');\n// Expected feedback: something else",
      'wrong/right.ts': "console.log('Hello');",
    }),
    'guides/inline.mdx': page('<Window>\n```ts\nconst a = 1;\nthrow new Error(`No ${a}`);\n```\n</Window>'),
  });

  const { status, stderr } = await guilab(['verify', '.'], folder);
  expect(status).toBe(1);
  expect(stderr.split('\n').filter((line) => /^\S+:\d+: /.test(line))).toEqual(
    [
      /^guides\/inline.mdx:8: .*No 1/,
      /^labs\/mine\/call\/page.mdx:4: .*missing/,
      /^labs\/mine\/call\/page.mdx:6: <Example \/> needs check.ts to export an example/,
      /^labs\/mine\/easy\/starter.ts:1: This should fail/,
      /^labs\/mine\/easy\/wrong\/misquoted.ts:2: No feedback contains "something else"/,
      /^labs\/mine\/easy\/wrong\/right.ts:1: This should fail/,
      /^recipes\/mine\/crashes\/main.ts:2: .*Oops/,
      /^recipes\/mine\/fails\/check.ts:2: "It greets" fails. .*printed "Bye"/,
      /^recipes\/mine\/links\/page.mdx:5: Broken link.*Did you mean "\/recipes\/one-shot-window"/,
      /^recipes\/mine\/links\/page.mdx:6: Broken link.*no section #nope/,
      /^recipes\/mine\/no-checker\/check.ts:2: Unexpected end of file/,
      /^recipes\/mine\/typed\/main.ts:2: Type 'string' is not assignable to type 'number'/,
      /^recipes\/mine\/warns\/main.ts:2: .*await/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('`verify` takes one part of a content folder, even out of its place', async () => {
  const folder = folderWith({
    ...recipe('fails', { 'main.ts': "console.log('Bye');" }),
    ...exercise('easy', { 'starter.ts': "console.log('Hello');" }),
  });
  const part = await guilab(['verify', 'recipes/mine/fails'], folder);
  expect(part.stderr).toContain('Verified 1 page, with 1 recipe and no exercises: 1 problem.');
  cpSync(join(folder, 'labs/mine/easy'), join(folder, 'loose'), { recursive: true });
  expect((await guilab(['verify', 'loose'], folder)).stderr).toContain('1 exercise: 1 problem.');
  expect(await guilab(['verify', folderWith({})])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no content'),
  });
});
