import { readFileSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { distPath } from '@/server/paths';

// One careless import, such as all of zod, adds more than half again to what every first visit waits for.
test('the frame, with the view and the library, stays under 135 KB as gzip', () => {
  const manifest = JSON.parse(readFileSync(distPath('assets/manifest.json'), 'utf8'));
  expect(statSync(distPath(`${manifest['frame.html']}.gz`)).size).toBeLessThan(135_000);
});
