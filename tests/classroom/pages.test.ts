import { expect, test } from 'vitest';
import { returnPath } from '@/app/classroom/account/return-path';
import { fingerprintOf } from '@/app/classroom/drafts/sync-record';
import { verdictSentence } from '@/app/classroom/scores/submission';
import { fromLocalField, toLocalField } from '@/app/classroom/times';
import { ordinal } from '@/app/classroom/wording';
import { RUNAWAYS } from '@/sandbox-runtime/protocol/runaways';
import type { Submission } from '@/server/submissions/model';

test('signing in leads back only to a page of this site', () => {
  expect(returnPath('/join?code=AB')).toBe('/join?code=AB');
  const elsewhere = [
    '//example.edu',
    '/\\example.edu',
    '/\t/example.edu',
    '/.//example.edu',
    'https://example.edu',
    'javascript:1',
    '//',
    '',
    ['/a'],
  ];
  expect(elsewhere.map(returnPath)).toEqual(elsewhere.map(() => null));
});

test('a due date lasts to the end of its minute, and is not moved by saving it again', () => {
  const due = fromLocalField('2030-01-10T23:59', null)!;
  expect(due).toBe(new Date(2030, 0, 11).getTime() - 1);
  expect(toLocalField(due)).toBe('2030-01-10T23:59');
  expect(fromLocalField('2030-01-10T23:59', due - 30_000)).toBe(due - 30_000);
  expect(fromLocalField('', due)).toBeNull();
});

test('a fingerprint tells texts apart, whatever the order of their files', () => {
  const of = (files: Record<string, string>) => fingerprintOf({ entry: 'a.ts', files });
  expect(of({ 'a.ts': '1', 'b.ts': '2' })).toBe(of({ 'b.ts': '2', 'a.ts': '1' }));
  expect(new Set(Array.from({ length: 20_000 }, (_, number) => of({ 'a.ts': `let x = ${number};` }))).size).toBe(
    20_000,
  );
});

test('a program whose thread was killed is not said to have failed to compile', () => {
  const sentence = (message: string) =>
    verdictSentence({
      attempt: 1,
      verdict: 'failed',
      results: { checks: [], hidden: null, problems: [{ severity: 'error', message }] },
    } as Partial<Submission> as Submission);
  expect(sentence(RUNAWAYS.busy.message)).toBe('Attempt 1 did not pass: it had to be stopped.');
  expect(sentence('Unexpected "="')).toBe('Attempt 1 did not pass: it does not compile.');
});

test('places in the queue', () => {
  expect([1, 2, 3, 4, 11, 12, 21, 113].map(ordinal)).toEqual([
    '1st',
    '2nd',
    '3rd',
    '4th',
    '11th',
    '12th',
    '21st',
    '113th',
  ]);
});
