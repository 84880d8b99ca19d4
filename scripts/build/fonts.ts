import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import subsetFont from 'subset-font';
import { SUBSETS, TYPEFACES } from '@/app/shell/typefaces';
import { writeAsset } from './assets';
import { ROOT, type BuildStep } from './step';

function charactersIn(unicodeRange: string): string {
  return unicodeRange
    .split(',')
    .flatMap((range) => {
      const [first = 0, last = first] = range
        .replace('U+', '')
        .split('-')
        .map((hex) => parseInt(hex, 16));
      return Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index));
    })
    .join('');
}

/** Cuts the typefaces down to the letters, weights and features in use: a first visit has few bytes to spare. */
export const fontsStep: BuildStep = {
  name: 'fonts',
  inputs: ['scripts/build/fonts.ts', 'app/shell/typefaces.ts'],
  packages: TYPEFACES.map(({ id }) => `@fontsource-variable/${id}`),
  output: 'dist/assets/manifest.json',
  async run() {
    for (const { id, weights } of TYPEFACES) {
      const font = await readFile(
        join(ROOT, `node_modules/@fontsource-variable/${id}/files/${id}-latin-wght-normal.woff2`),
      );
      const options = {
        targetFormat: 'woff2' as const,
        keepFeatures: ['kern', 'tnum'],
        variationAxes: { wght: weights },
      };
      for (const [subset, range] of Object.entries(SUBSETS)) {
        await writeAsset(`${id}-${subset}.woff2`, await subsetFont(font, charactersIn(range), options));
      }
    }
  },
};
