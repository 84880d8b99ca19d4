import type { Action } from '../../protocol/actions';
import type { Key } from '../keys';
import {
  CONTROL_READERS,
  type ControlOptions,
  ELEMENT_READERS,
  type ElementOptions,
  STYLE_READERS,
  type StyleOptions,
  UPDATE_READERS,
  type UpdateOptions,
} from '../options/common';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Color, Orientation, Pair, Relief, Size } from '../options/types';
import { ValueElement } from './value-element';

export interface SliderOptions<K extends Key = Key> extends ElementOptions<K>, StyleOptions, ControlOptions {
  /** The numbers at its two ends, `[from, to]`. Usually `[1, 10]`. */
  range?: Pair;
  /** Where it starts. Usually the first number of `range`. */
  defaultValue?: number;
  /** The size of one step. Usually 1. */
  resolution?: number;
  /** Write a number along the track at this interval. */
  tickInterval?: number;
  /** `'h'` lays it from left to right. Usually it is upright. */
  orientation?: Orientation;
  /** Do not show its position as a number. */
  disableNumberDisplay?: boolean;
  /** `[length, thickness]`: the length in characters, or in lines if it is upright, and the handle's size in pixels. */
  size?: Size;
  /** The colour of the track. */
  troughColor?: Color;
  /** The style of a border round the slider. */
  relief?: Relief;
  /** The width of that border, in pixels. */
  borderWidth?: number;
}

export interface SliderUpdate extends UpdateOptions, Pick<SliderOptions, 'range' | 'disabled'> {
  /** The new position. A number beyond the range moves the slider to that end. */
  value?: number;
}

const parse = signature('Slider', ['range', 'defaultValue', 'resolution', 'tickInterval', 'orientation'], {
  ...ELEMENT_READERS,
  ...STYLE_READERS,
  ...CONTROL_READERS,
  range: read.pair,
  defaultValue: read.number,
  resolution: read.positive,
  tickInterval: read.number,
  orientation: read.orientation,
  disableNumberDisplay: read.flag,
  troughColor: read.color,
  relief: read.relief,
  borderWidth: read.number,
} satisfies Readers<SliderOptions>);

const parseUpdate = signature('Slider.update', ['value', 'range'], {
  ...UPDATE_READERS,
  value: read.number,
  range: read.pair,
  disabled: read.flag,
} satisfies Readers<SliderUpdate>);

/** Enough for any step, and few enough to drop the error of binary fractions: 1.7, not 1.7000000000000002. */
const DECIMALS = 10;
const exact = (number: number): number => Number(number.toFixed(DECIMALS)) || 0;

export class SliderElement<K extends Key = Key> extends ValueElement<K, number> {
  /** @internal */
  constructor(args: unknown[]) {
    const options = parse(args);
    const { range = [1, 10], resolution = 1, tickInterval, relief, borderWidth } = options;
    super('Slider', 'slider', options, {
      range,
      step: resolution,
      vertical: options.orientation !== 'horizontal',
      noNumber: options.disableNumberDisplay,
      trough: options.troughColor,
      tickInterval,
      relief,
      borderWidth,
    });
    this.moveTo(options.defaultValue ?? range[0]);
  }

  /** Moves the slider, or changes its range. What you leave out stays as it is. */
  update(value: number, options?: SliderUpdate): void;
  update(options: SliderUpdate): void;
  update(value: number | null, range: Pair, options?: SliderUpdate): void;
  update(...args: unknown[]): void {
    const options = parseUpdate(args);
    this.restyle(options);
    this.node.set({ range: options.range });
    this.moveTo(options.value ?? this.get());
  }

  /** The number that the slider stands at. */
  get(): number {
    return this.node.props.position ?? 0;
  }

  /** @internal */
  override assign(value: unknown): void {
    this.moveTo(read.number(value, 'The position of a Slider'));
  }

  /** @internal */
  override handle(action: Action): void {
    if (action.type !== 'slide') return;
    const before = this.get();
    this.moveTo(action.to);
    if (this.get() !== before) this.changed();
  }

  /** @internal Goes to the nearest step that is within the range. */
  private moveTo(wanted: number): void {
    const { range = [0, 0], step = 1 } = this.node.props;
    const low = Math.min(...range);
    const lastStep = Math.floor(exact((Math.max(...range) - low) / step));
    const steps = Math.max(0, Math.min(lastStep, Math.round(exact((wanted - low) / step))));
    this.node.set({ position: exact(low + steps * step) });
  }
}

/**
 * A handle that slides along a track, to choose a number. Its entry in `values` is that number.
 *
 * @example
 * const window = sg.Window('Slider', [
 *   [sg.Text('Volume'), sg.Slider([0, 100], 30, { key: '-VOLUME-', orientation: 'h', enableEvents: true })],
 * ]);
 * while (true) {
 *   const [event, values] = await window.read();
 *   if (event === sg.WIN_CLOSED) break;
 *   console.log(`Volume ${values['-VOLUME-']}`);
 * }
 * window.close();
 */
export function Slider<const K extends Key = never>(options?: SliderOptions<K>): SliderElement<NoInfer<K>>;
export function Slider<const K extends Key = never>(range: Pair, options?: SliderOptions<K>): SliderElement<NoInfer<K>>;
export function Slider<const K extends Key = never>(
  range: Pair,
  defaultValue: number | null,
  options?: SliderOptions<K>,
): SliderElement<NoInfer<K>>;
export function Slider<const K extends Key = never>(
  range: Pair,
  defaultValue: number | null,
  resolution: number,
  options?: SliderOptions<K>,
): SliderElement<NoInfer<K>>;
export function Slider(...args: unknown[]): SliderElement {
  return new SliderElement(args);
}

export { Slider as Sl };
