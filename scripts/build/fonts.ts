import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import subsetFont from 'subset-font';
import { writeAsset } from './assets';
import { ROOT, type BuildStep } from './step';

const FONTS = ['inter', 'jetbrains-mono'];

const range = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index));

const LATIN = `${range(0x20, 0x7e)}${range(0xa0, 0xff)}–—‘’“”•…€−↑↓`;

/** Cuts the typefaces down to the letters, weights and features in use: a first visit has few bytes to spare. */
export const fontsStep: BuildStep = {
  name: 'fonts',
  inputs: ['scripts/build/fonts.ts'],
  packages: FONTS.map((name) => `@fontsource-variable/${name}`),
  output: 'dist/assets/manifest.json',
  async run() {
    for (const name of FONTS) {
      const file = join(ROOT, `node_modules/@fontsource-variable/${name}/files/${name}-latin-wght-normal.woff2`);
      const options = {
        targetFormat: 'woff2' as const,
        keepFeatures: ['kern', 'tnum'],
        variationAxes: { wght: name === 'inter' ? { min: 400, max: 700 } : 400 },
      };
      await writeAsset(`${name}.woff2`, await subsetFont(await readFile(file), LATIN, options));
    }
  },
};
