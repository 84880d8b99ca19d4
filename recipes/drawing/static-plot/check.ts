import { check } from 'guilab/check';

export default [
  check('Bars and a line share the months', async ({ run, expectEqual }) => {
    const plot = (await run()).window().plot();
    const [bars, line] = plot.series;
    expectEqual('the kinds', [bars.kind, line.kind], ['bar', 'line']);
    expectEqual('the places of the line', line.xs, bars.xs);

    const july = plot.categories.indexOf('Jul');
    expectEqual('July', [bars.ys[july], line.ys[july]], [470, 240]);
  }),

  check('The plot says what it shows', async ({ run, expectEqual }) => {
    const plot = (await run()).window().plot();
    plot.expectLabels('Month', 'kWh');
    expectEqual('the title', plot.title, 'Electricity at home');
    expectEqual('the legend', plot.legend, ['Solar', 'Used']);
  }),
];
