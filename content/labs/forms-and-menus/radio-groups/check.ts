import { type App, check, docComment, fileHeader } from 'guilab/check';
import { waysToLeave } from '../leaving';

const SIZES = ['Small', 'Regular', 'Large'];
const BASES = ['Thin', 'Regular', 'Deep'];

/** Clicks two radio buttons, each by its place in its row, and then Order. */
async function order(app: App, size: number, base: number): Promise<void> {
  const window = app.window();
  const sizeCount =
    window.rows()[0]?.filter(({ kind }) => kind === 'radio').length ?? 0;
  await window.radio(size).click();
  await window.radio(sizeCount + base).click();
  await window.click('Order');
}

export const example = check('Example', async ({ call }) => {
  const app = await call('orderPizza', SIZES, BASES);
  await order(app, 2, 0);
  await order(app, 1, 2);
});

export default [
  fileHeader(),
  docComment('orderPizza'),

  check(
    'There is a row of sizes and a row of bases',
    async ({ call, random }) => {
      const words = random.words(6);
      const [sizes, bases] = [words.slice(0, 2), words.slice(2)];
      const window = (await call('orderPizza', sizes, bases)).window();
      window.expectRow(1, 'radio', sizes);
      window.expectRow(2, 'radio', bases);
      window.expectRow(3, 'button', ['Order', 'Exit']);
    },
  ),

  check(
    'The first of each is chosen at the start',
    async ({ call, expectEqual }) => {
      const app = await call('orderPizza', ['Tiny', 'Huge'], ['Rye', 'Corn']);
      const chosen = app
        .window()
        .all('radio')
        .filter(({ checked }) => checked);
      expectEqual(
        'what is chosen',
        chosen.map(({ label }) => label),
        ['Tiny', 'Rye'],
      );
      await app.window().click('Order');
      app.expectPrinted('Size: Tiny, base: Rye');
    },
  ),

  check('Each Order prints both choices', async ({ call, random }) => {
    const words = random.words(7);
    const [sizes, bases] = [words.slice(0, 4), words.slice(4)];
    const app = await call('orderPizza', sizes, bases);
    for (const [size, base] of [
      [1, 2],
      [3, 0],
      [2, 1],
    ] as const) {
      await order(app, size, base);
      app.expectPrinted(`Size: ${sizes[size]}, base: ${bases[base]}`);
    }
  }),

  check('A size and a base can have the same name', async ({ call }) => {
    const app = await call('orderPizza', SIZES, BASES);
    await order(app, 1, 2);
    app.expectPrinted('Size: Regular, base: Deep');
    await order(app, 2, 1);
    app.expectPrinted('Size: Large, base: Regular');
  }),

  check(
    'Exit and the X end the function, and print nothing',
    async ({ call }) => {
      for (const leave of waysToLeave('Exit')) {
        const app = await call('orderPizza', SIZES, BASES);
        await leave(app);
        app.expectNothingPrinted();
        app.expectFinished();
      }
    },
  ),
];
