import { check } from 'guilab/check';

export const example = check('An address', async ({ run }) => {
  const window = (await run()).window();
  await window.input('Full name').type('Sample Student');
  await window.input('Street').type('1 Example Road');
});

export default [
  check('The cells line up in four columns', async ({ run, expectEqual }) => {
    const { places = [] } = (await run()).window().find('grid').looks;
    const rows = places.map((row) =>
      row.map((cell) => `${cell.columnSpan}${cell.sticky}`).join(' '),
    );
    expectEqual('the spans and sides', rows, [
      '1e 3ew',
      '1e 3ew',
      '1e 1ew 1e 1ew',
      '1ew 1w',
    ]);
  }),

  check('Each box is read as usual', async ({ run }) => {
    const app = await run();
    const window = app.window();
    await window.input('Full name').type('Sam');
    await window.input('Street').type('1 Example Road');
    await window.input('Town').type('Oban');
    await window.input('Postcode').type('ab1 2cd');
    await window.click('Print');
    app.expectPrinted('Sam', '1 Example Road', 'Oban AB1 2CD');
  }),
];
