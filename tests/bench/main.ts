// npm run bench [-- --json] [--only NAME]. docs/performance.md says how each figure is taken.
import { parseArgs } from 'node:util';
import { build } from '@/scripts/build/run';
import { ensureChromium } from '@/scripts/chromium';
import { serveAfresh } from '../support/serve';
import type { Figure } from './figures';

const { values: flags } = parseArgs({
  options: { json: { type: 'boolean' }, only: { type: 'string', multiple: true } },
});
process.env.CHROMIUM_PATH = await ensureChromium();
await build();

// Loaded now, because they need the build and the browser.
const { launch } = await import('./browser');
const { runToPaint } = await import('./running');
const { firstVisit, returnVisit } = await import('./visits');
const { animation, widgets } = await import('./drawing');
const { gradebook, oneAnswer, wholeClass } = await import('./grading');
const { longRedraw, manyRuns } = await import('./memory');
const MEASURES = {
  runToPaint,
  firstVisit,
  returnVisit,
  widgets,
  animation,
  oneAnswer,
  wholeClass,
  gradebook,
  longRedraw,
  manyRuns,
};

const unknown = flags.only?.find((name) => !(name in MEASURES));
if (unknown) {
  console.error(`There is no measure "${unknown}". There are ${Object.keys(MEASURES).join(', ')}.`);
  process.exit(2);
}

const figures: Figure[] = [];
const site = await serveAfresh();
try {
  for (const [name, measure] of Object.entries(MEASURES)) {
    if (flags.only && !flags.only.includes(name)) continue;
    console.error(`Measuring ${name}…`);
    const browser = await launch();
    try {
      const taken = await measure(browser, site.url);
      for (const figure of taken) console.error(`  ${figure.name}: ${figure.value}, for a target of ${figure.target}`);
      figures.push(...taken);
    } catch (error) {
      console.error(`${name} could not be measured.`, error);
      process.exitCode = 1;
    }
    await browser.close();
  }
} finally {
  await site.stop();
}

if (flags.json) console.log(JSON.stringify(figures, null, 2));
else console.table(Object.fromEntries(figures.map(({ name, ...rest }) => [name, rest])));
