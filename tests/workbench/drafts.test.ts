import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Draft, PASSED } from '@/app/workbench/drafts/draft';
import { browserDrafts } from '@/app/workbench/drafts/draft-store';

const source = (text: string) => ({ entry: 'main.ts', files: { 'main.ts': text } });
const ORIGINAL = source('original');
const texts = (draft: Draft) => draft.history.get().map((snapshot) => snapshot.source.files['main.ts']);

let entries: Record<string, string>;
let room: number;

// Node 20 has no localStorage. This one never tells one tab of another's write, like a tab that was frozen.
beforeEach(() => {
  room = Infinity;
  entries = Object.create({
    getItem: (key: string) => entries[key] ?? null,
    removeItem: (key: string) => Reflect.deleteProperty(entries, key),
    setItem(key: string, value: string) {
      if (JSON.stringify({ ...entries, [key]: value }).length > room) throw new DOMException('', 'QuotaExceededError');
      entries[key] = value;
    },
  });
  vi.stubGlobal('localStorage', entries);
  vi.stubGlobal('addEventListener', () => undefined);
});
afterEach(() => void vi.unstubAllGlobals());

function open(owner = 'guest', id = 'recipes/x') {
  const draft = new Draft(id, ORIGINAL, browserDrafts(owner));
  draft.open();
  return draft;
}

test('a draft in the first format opens, for its owner only', () => {
  entries['guilab:draft:user-1:recipes/x'] =
    '{"version":1,"data":{"source":{"entry":"main.ts","files":{"main.ts":"mine"}},"savedAt":5,"writer":"a"}}';
  expect(open('user-1').source.get()).toEqual(source('mine'));
  expect(open('user-2').source.get()).toEqual(ORIGINAL);
});

test.each(['{"version":2,"data":"from a later release"}', '{"version":1,"data":{"sou'])('%s is set aside', (text) => {
  entries['guilab:draft:guest:recipes/x'] = text;
  const draft = open();
  expect(draft.saveState.get()).toBe('unreadable');
  draft.edit(source('new'));
  expect(JSON.parse(entries['guilab:unreadable:draft:guest:recipes/x']!).data).toBe(text);
});

test('tabs that do not hear of each other keep each other’s work in the history', () => {
  const [first, second] = [open(), open()];
  first.edit(source('first'));
  second.edit(source('second'));
  first.edit(source('first again'));
  const reopened = open();
  expect(reopened.source.get()).toEqual(source('first again'));
  expect(texts(reopened)).toEqual(['second', 'first']);
});

test('a large deletion is kept, and typing is not', () => {
  const draft = open();
  const long = 'x'.repeat(300);
  for (const text of ['a', 'ab', long, '']) draft.edit(source(text));
  expect(texts(draft)).toEqual([long]);
});

test('the history is bounded, and the version that passed outlasts the rest', () => {
  const draft = open();
  draft.snapshot(PASSED, source('works'));
  draft.snapshot('Run', source('works'));
  for (let run = 0; run < 100; run++) draft.snapshot('Run', source(`try ${run}`));
  expect(texts(draft)).toHaveLength(41);
  expect([texts(draft)[0], texts(draft).at(-1)]).toEqual(['try 99', 'works']);
});

test('when storage fills, old versions make room for the draft', () => {
  const old = open('guest', 'recipes/old');
  for (let run = 0; run < 20; run++) old.snapshot('Run', source(`try ${run}`));
  room = JSON.stringify(entries).length;
  const draft = open();
  draft.edit(source('today'));
  expect(draft.saveState.get()).toBe('saved');
  expect(texts(open('guest', 'recipes/old'))).toEqual(['try 19', 'try 18', 'try 17']);
  draft.edit(source('x'.repeat(room)));
  expect(draft.saveState.get()).toBe('full');
});
