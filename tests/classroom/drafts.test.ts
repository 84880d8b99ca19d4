import { describe, expect, test } from 'vitest';
import { LIMITS } from '@/sandbox-runtime/protocol/limits';
import type { SaveDraftRequest } from '@/server/drafts/model';
import { program } from './catalog';
import { DIALECTS } from './databases';
import { openCourse } from './site';

const key = 'labs/basics/double';

describe.each(DIALECTS)('on %s', (dialect) => {
  async function openDraft() {
    const course = await openCourse(dialect);
    const student = await course.addStudent(1);
    return {
      ...course,
      student,
      save: (text: string, baseRevision: number, tab?: SaveDraftRequest['tab']) =>
        student.ok('PUT /drafts/:key', { source: program(text), baseRevision, tab }, { key }),
      async read() {
        const { draft, copies } = await student.ok('GET /drafts/:key', undefined, { key });
        return { text: draft?.source.files['main.ts'], copies: copies.map(({ source }) => source.files['main.ts']) };
      },
    };
  }

  test('two machines lose nothing, whichever text is chosen', async () => {
    const { save, read, addStudent } = await openDraft();
    expect(await read()).toEqual({ text: undefined, copies: [] });
    const odd = 'NUL \0, half a pair \ud83d, and 🙂\r\n';
    expect(await save(odd, 0)).toEqual({ outcome: 'saved', revision: 1 });
    expect(await save(odd, 0)).toEqual({ outcome: 'saved', revision: 1 });
    expect(await read()).toEqual({ text: odd, copies: [] });

    expect(await save('at home', 1)).toEqual({ outcome: 'saved', revision: 2 });
    expect(await save('in the lab', 1)).toMatchObject({
      outcome: 'conflict',
      draft: { revision: 2, source: program('at home') },
    });
    await save('in the lab', 1);
    await save('in the lab', 2);
    expect(await read()).toEqual({ text: 'in the lab', copies: ['in the lab', 'at home'] });
    expect(await (await addStudent(2)).ok('GET /drafts/:key', undefined, { key })).toEqual({ draft: null, copies: [] });
  });

  test('of saves made at once, one wins and all are kept', async () => {
    const { save, read } = await openDraft();
    const texts = ['a', 'b', 'c', 'd'];
    const outcomes = await Promise.all(texts.map((text) => save(text, 0)));
    expect(outcomes.filter(({ outcome }) => outcome === 'saved')).toHaveLength(1);
    expect((await read()).copies.sort()).toEqual(texts);
  });

  test('a tab survives a lost answer and a late request', async () => {
    const { save, read } = await openDraft();
    await save('one', 0, { id: 'tab', save: 1 });
    expect(await save('three', 0, { id: 'tab', save: 3 })).toEqual({ outcome: 'saved', revision: 2 });
    await save('two', 0, { id: 'tab', save: 2 });
    expect(await read()).toEqual({ text: 'three', copies: [] });
    expect((await save('elsewhere', 1, { id: 'other', save: 9 })).outcome).toBe('conflict');
  });

  test('the largest program fits, and a larger one leaves the draft alone', async () => {
    const { save, read, student } = await openDraft();
    const largest = '\u0001'.repeat(LIMITS.sourceSize);
    await save(largest, 0);
    const refusal = await student.refused(
      'PUT /drafts/:key',
      { source: program(`${largest}!`), baseRevision: 1 },
      { key },
    );
    expect(refusal.message).toBe('A program can have at most 500,000 characters.');
    expect((await read()).text).toBe(largest);
  });
});
