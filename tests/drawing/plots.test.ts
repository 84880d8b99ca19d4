import { expect, test } from 'vitest';
import type { PlotHandle } from '@/sandbox-runtime/check';
import { countInBins } from '@/sandbox-runtime/gui/plot/histogram';
import { roundValues } from '@/sandbox-runtime/view/plot/ticks';
import { errorOf } from '../support/programs';
import { inspect } from './inspect';

const program = (body: string) => `
  import { addPlot } from 'simplegui/plot';
  const window = sg.Window('Plot', [[sg.Canvas({ key: '-C-' })], [sg.Button('Next')]]);
  const [ax, figure] = addPlot(window['-C-']);
  ${body}
  await window.read();`;

const plotted = (body: string, look: (plot: PlotHandle) => void) =>
  inspect(program(`${body}; figure.draw();`), (app) => look(app.window().plot()));

test('lines take their style from formats and options', () =>
  plotted(
    `ax.plot([5, NaN, 7]);
     ax.plot([1, 2], [3, 4], 'r--o', { label: 'Dashed' });
     ax.plot([1, 2], 's');
     ax.plot([1, 2], 'dark orange', { linestyle: 'dotted', linewidth: 4, alpha: 0.5 });
     ax.legend()`,
    (plot) => {
      expect(plot.series).toMatchObject([
        { kind: 'line', xs: [0, 1, 2], ys: [5, NaN, 7], dash: 'solid' },
        { xs: [1, 2], ys: [3, 4], color: '#ff0000', dash: 'dashed', marker: 'circle' },
        { marker: 'square' },
        { color: '#ff8c0080', dash: 'dotted', width: 4 },
      ]);
      expect(plot.series[2]!.dash).toBeUndefined();
      expect(plot.series[2]!.color).not.toBe(plot.series[0]!.color);
      expect(plot.legend).toEqual(['Dashed']);
    },
  ));

test('bars share named categories, and the axes keep their settings', () =>
  plotted(
    `ax.bar(['Mon', 'Tue'], [3, 4]); ax.bar(['Wed', 'Mon'], [5, 6], 0.5); ax.scatter([0.5], [2]);
     ax.setTitle('Rain'); ax.setXlabel('Day'); ax.setYlabel('mm'); ax.setXlim([-1, 3]); ax.setYlim(0); ax.grid({ axis: 'y' })`,
    (plot) => {
      expect(plot.series).toMatchObject([{ kind: 'bar', xs: [0, 1] }, { xs: [2, 0], width: 0.5 }, { kind: 'scatter' }]);
      const { title, categories, xLimits, yLimits, hasGrid } = plot;
      expect([title, categories, xLimits, yLimits, hasGrid]).toEqual([
        'Rain',
        ['Mon', 'Tue', 'Wed'],
        [-1, 3],
        [0, null],
        true,
      ]);
      plot.expectLabels('Day', 'mm');
    },
  ));

test('a histogram counts a value on an edge in the bin above it, and the highest in the last', async () => {
  expect(countInBins([0, 0.3, 0.7, 1, 2], 10, [0, 1]).counts).toEqual([1, 0, 0, 1, 0, 0, 0, 1, 0, 1]);
  expect(countInBins([4, 4], 1)).toEqual({ middles: [4], counts: [2], width: 1 });
  expect(countInBins([], 2).counts).toEqual([0, 0]);
  await plotted('ax.hist([0, 1, 1, 4], 2)', (plot) =>
    expect(plot.series).toMatchObject([{ kind: 'histogram', xs: [1, 3], ys: [3, 1], width: 2 }]),
  );
});

test('the numbers along the x axis are round, wherever it starts', () => {
  expect(roundValues(1.63, 6.63, 7)).toEqual([2, 3, 4, 5, 6]);
  expect(roundValues(-0.02, 0.3, 4)).toEqual([0, 0.1, 0.2, 0.3]);
  expect(roundValues(5, 5, 4)).toEqual([5]);
});

test('only draw shows a change, and clear takes the labels too', () =>
  inspect(
    program(`
      const ys = [1, 2];
      const line = ax.plot(ys); ax.setXlabel('Time'); figure.draw();
      ys.push(3); line.setYdata([8, 9]); ax.setXlabel('Later');
      await window.read(); figure.draw();
      await window.read(); ax.clear(); figure.draw();`),
    async (app) => {
      const plot = app.window().plot();
      expect([plot.line().ys, plot.xLabel]).toEqual([[1, 2], 'Time']);
      await app.window().click('Next');
      expect([plot.line().ys, plot.xLabel]).toEqual([[8, 9], 'Later']);
      await app.window().click('Next');
      expect(() => plot.line()).toThrow('expected the plot to show one line, but it is empty');
      expect(() => plot.expectLabels('Later', '')).toThrow('it has no label');
    },
  ));

test.each([
  ['ax.plot([1, 2, 3], [1, 2])', '3 of x and 2 of y'],
  ['ax.plot([1, 2]).setYdata([1]); figure.draw()', '2 of x and 1 of y'],
  [`ax.plot([1, '2'])`, "item 1 is '2'"],
  [`ax.plot([1], 'rq')`, "like 'r--'"],
  ['ax.plot(1, 2)', 'must be an array'],
  ['ax.plot([1], { lineWidth: 2 })', 'no option named lineWidth'],
  ['ax.hist([1], 0)', 'more than 0'],
  ['ax.setYlim(2, 2)', 'leaves no room'],
  [`addPlot('-C-')`, 'must be a Canvas'],
  ['while (true) ax.plot([1])', 'more than 200 series'],
])('%s is explained', async (code, message) => expect((await errorOf(program(`${code};`))).message).toContain(message));
