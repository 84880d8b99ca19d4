import { check } from 'guilab/check';

export default [
  check('There is a row for each year', async ({ run }) => {
    const window = (await run()).window();
    window.table().expectRows(5);
    await window.slider().slide(30);
    window.table().expectRows(30);
    await window.slider().slide(2);
    window.table().expectRows([
      ['1', '1050.00', '50.00'],
      ['2', '1102.50', '102.50'],
    ]);
  }),
];
