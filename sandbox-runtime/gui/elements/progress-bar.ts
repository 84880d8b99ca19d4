import { Element, NEXT_NUMBER } from '../element';
import type { Key } from '../keys';
import { ELEMENT_READERS, type ElementOptions, UPDATE_READERS, type UpdateOptions } from '../options/common';
import * as read from '../options/readers';
import { type Reader, type Readers, signature } from '../options/signature';
import type { ColorPair, Orientation, Relief, Size } from '../options/types';
import { redrawNowAndThen } from './redraw';

export interface ProgressBarOptions<K extends Key = Key> extends ElementOptions<K> {
  /** The count at which the bar is full. Usually 100. */
  maxValue?: number;
  /** `'v'` stands it upright. Usually it fills from left to right. */
  orientation?: Orientation;
  /** `[length, thickness]`: the length in characters, and the thickness in pixels. */
  size?: Size;
  /** Short for `size`. */
  s?: Size;
  /** `[length, thickness]`, both in pixels. */
  sizePx?: Size;
  /** The colours of the bar and of the groove behind it: `['green', 'white']` or `'green on white'`. */
  barColor?: ColorPair;
  /** The style of a border round the bar. */
  relief?: Relief;
  /** The width of that border, in pixels. */
  borderWidth?: number;
}

export interface ProgressBarUpdate extends UpdateOptions, Pick<ProgressBarOptions, 'barColor'> {
  /** How much is done. */
  currentCount?: number;
  /** The count at which the bar is full. */
  max?: number;
}

const barColors: Reader<{ accent?: string; trough?: string }> = (value, what) => {
  const { color, background } = read.textColors(value, what);
  return { accent: color, trough: background };
};

const parse = signature('ProgressBar', ['maxValue', 'orientation', 'size'], {
  ...ELEMENT_READERS,
  maxValue: read.number,
  orientation: read.orientation,
  size: read.extent,
  sizePx: read.extent,
  barColor: barColors,
  relief: read.relief,
  borderWidth: read.number,
} satisfies Readers<ProgressBarOptions>);

const parseUpdate = signature('ProgressBar.update', ['currentCount', 'max', 'barColor'], {
  ...UPDATE_READERS,
  currentCount: read.number,
  max: read.number,
  barColor: barColors,
} satisfies Readers<ProgressBarUpdate>);

export class ProgressBarElement<K extends Key = Key> extends Element<K> {
  /** @internal */
  constructor(args: unknown[]) {
    const options = parse(args);
    const { maxValue = 100, orientation, sizePx, barColor, relief, borderWidth } = options;
    super('ProgressBar', 'progressBar', options, {
      range: [0, Math.max(0, maxValue)],
      position: 0,
      vertical: orientation === 'vertical',
      pixelSize: sizePx,
      relief,
      borderWidth,
      ...barColor,
    });
  }

  /** Shows how much is done. A count beyond the maximum fills the bar. */
  update(currentCount: number, options?: ProgressBarUpdate): void;
  update(currentCount: number, max: number, options?: ProgressBarUpdate): void;
  update(options: ProgressBarUpdate): void;
  update(...args: unknown[]): void {
    const { position = 0, range = [0, 0] } = this.node.props;
    const { currentCount = position, max = range[1], barColor, ...options } = parseUpdate(args);
    this.restyle(options);
    this.node.set({ range: [0, Math.max(0, max)], position: Math.max(0, Math.min(max, currentCount)), ...barColor });
    redrawNowAndThen();
  }

  /** An older way to write `update(currentCount, max)`. */
  updateBar(currentCount: number, max?: number): void {
    this.update({ currentCount, max });
  }

  /** @internal */
  override defaultKey(): typeof NEXT_NUMBER {
    return NEXT_NUMBER;
  }

  /** @internal */
  override assign(value: unknown): void {
    this.update(read.number(value, 'The count of a ProgressBar'));
  }
}

/**
 * A bar that fills up as a job gets done.
 *
 * @example
 * const window = sg.Window('ProgressBar', [[sg.Text('Baking'), sg.ProgressBar(50, { key: '-DONE-' })]]);
 * for (let step = 1; step <= 50; step++) {
 *   const [event] = await window.read({ timeout: 60 });
 *   if (event === sg.WIN_CLOSED) break;
 *   window['-DONE-'].update(step);
 * }
 * await window.read({ close: true });
 */
export function ProgressBar<const K extends Key = never>(
  maxValue?: number,
  options?: ProgressBarOptions<K>,
): ProgressBarElement<NoInfer<K>>;
export function ProgressBar<const K extends Key = never>(
  options: ProgressBarOptions<K>,
): ProgressBarElement<NoInfer<K>>;
export function ProgressBar<const K extends Key = never>(
  maxValue: number,
  orientation: Orientation,
  options?: ProgressBarOptions<K>,
): ProgressBarElement<NoInfer<K>>;
export function ProgressBar(...args: unknown[]): ProgressBarElement {
  return new ProgressBarElement(args);
}

export { ProgressBar as PBar, ProgressBar as Prog, ProgressBar as Progress };
