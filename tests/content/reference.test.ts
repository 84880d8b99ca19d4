import { expect, test } from 'vitest';
import { SearchIndex } from '@/server/content/search';
import { Shelf } from '@/server/content/shelf';
import { PACKAGE_ROOT } from '@/server/paths';
import { entriesUsedBy, membersOf, readReference } from '@/server/reference/reference';
import { printed } from '../support/programs';

const reference = readReference();
const entry = (href: string) => reference.entries.find((one) => one.href === `/reference/${href}`)!;

test('every name of the library is in the reference', async () => {
  const exported: string[] = JSON.parse(String(await printed('console.log(JSON.stringify(Object.keys(sg)));')));
  const described = [...reference.entries, ...reference.constants].flatMap(({ name, aliases }) => [name, ...aliases]);
  expect(exported).toContain('Window');
  expect(exported.filter((name) => name !== 'default' && !described.includes(name))).toEqual([]);
});

test('every element has a live example, and everything in simplegui is described', () => {
  const entries = reference.entries.filter(({ module }) => module !== 'guilab/check');
  expect(entries.filter((one) => one.isElement && one.examples.length === 0).map(({ name }) => name)).toEqual([]);
  const all = entries.flatMap((one) => [one, ...membersOf(one)]);
  expect(all.filter(({ summary }) => summary === '').map(({ href }) => href)).toEqual([]);
});

test('an entry has its options and methods, and nothing internal', () => {
  const input = entry('Input');
  expect(input.aliases).toContain('InputText');
  expect(input.options.find(({ name }) => name === 'size')).toMatchObject({ type: 'Size', aliases: ['s'] });
  expect(input.sharedOptions).toContainEqual({ name: 'key', href: '/reference/Element#option-key' });
  expect(input.methods.map(({ name }) => name)).toContain('update');
  expect(membersOf(entry('Element')).map(({ name }) => name)).not.toContain('node');
  expect(entry('checker/App').methods.map(({ name }) => name)).toContain('expectPrinted');
  const source = { entry: 'a.ts', files: { 'a.ts': 'sg.InputText(); Text();' } };
  expect(entriesUsedBy(source, reference)).toEqual([input]);
});

test('search finds names in any spelling, and pages by their words', async () => {
  const index = new SearchIndex((await Shelf.read(PACKAGE_ROOT)).catalog(), [], reference);
  const best = (query: string) => index.search(query)[0]?.title;
  expect(index.search('enable_events')[0]).toMatchObject({
    title: 'enableEvents',
    context: expect.stringContaining('Input'),
  });
  expect(best('sg.popup_get_text(')).toBe('popupGetText');
  expect(best('write_event_value')).toBe('writeEventValue');
  expect(best('InputText')).toBe('Input');
  expect(best('WIN_CLOSED')).toBe('WIN_CLOSED');
  expect(best('one shot')).toBe('One-shot window');
  expect(best('persistant window')).toBe('Persistent window');
  expect(best('gui basics')).toBe('GUI basics');
  for (const nothing of ['', ' ', '___', '*(', 'zzzzqqqq']) expect(index.search(nothing)).toEqual([]);
});
