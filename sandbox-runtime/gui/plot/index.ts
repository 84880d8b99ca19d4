// Everything that `import { … } from 'simplegui/plot'` offers.

export type { Axes } from './axes';
export { addPlot, type PlotFigure } from './figure';
export type { PlotSeries } from './series';
export type { BarOptions, HistogramOptions, LineOptions, MarkerOptions } from './style';
