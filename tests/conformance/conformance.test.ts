import { expect, test } from 'vitest';
import { run } from '../support/programs';
import { cases, expectedOf, programOf } from './cases';

test.each(cases)('$id: $about', async (one) => {
  const source = { entry: 'main.ts', files: { 'main.ts': programOf(one) } };
  const { out, failed, actionsError } = await run('', one.actions, { source });
  expect({ failed, actionsError }).toEqual({ failed: false });
  expect(JSON.parse(out)).toEqual(expectedOf(one));
});
