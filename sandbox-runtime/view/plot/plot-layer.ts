import type { Plot } from '../../protocol/drawing';
import { html } from '../dom';
import type { PageServices } from '../element-view';
import type * as ChartModule from './chart';

/** Shows a plot with Chart.js, which is fetched only when a program first draws one. */
export class PlotLayer {
  readonly root = html('div', { class: 'plot' });
  private chart: ChartModule.PlotChart | undefined;
  private latest: Plot | undefined;
  private state: 'resting' | 'preparing' | 'disposed' = 'resting';

  constructor(private readonly page: PageServices) {}

  /** Of several plots that arrive within a frame, only the last is drawn. */
  show(plot: Plot): void {
    this.latest = plot;
    if (this.state !== 'resting') return;
    this.state = 'preparing';
    this.page.loadModule<typeof ChartModule>('chart.js').then(
      (module) => requestAnimationFrame(() => this.draw(module)),
      () => this.root.replaceChildren('The chart library could not be loaded. Check the connection and run again.'),
    );
  }

  dispose(): void {
    this.state = 'disposed';
    this.chart?.destroy();
  }

  private draw({ PlotChart }: typeof ChartModule): void {
    if (this.state === 'disposed' || !this.latest) return;
    this.state = 'resting';
    this.chart ??= new PlotChart(this.root.appendChild(html('canvas', { 'aria-hidden': 'true' })));
    this.chart.show(this.latest);
  }
}
