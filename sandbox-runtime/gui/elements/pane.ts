import type { AnyElement, ElementsOf, Key } from '../keys';
import { elementList } from '../layout';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Orientation, Relief } from '../options/types';
import { CONTAINER_READERS, ContainerElement, type ContainerOptions } from './container';

export interface PaneOptions<K extends Key = Key> extends ContainerOptions<K> {
  /** `'h'` puts the parts side by side. Usually they are one above another. */
  orientation?: Orientation;
  /** `false` draws no grip on the bars between the parts. They can still be dragged. */
  showHandle?: boolean;
  /** The thickness of those bars, in pixels. */
  handleSize?: number;
  /** The style of a border round the pane. */
  relief?: Relief;
  /** The width of that border, in pixels. */
  borderWidth?: number;
}

const parse = signature('Pane', ['paneList'], {
  ...CONTAINER_READERS,
  paneList: elementList,
  orientation: read.orientation,
  showHandle: read.flag,
  handleSize: read.positive,
  relief: read.relief,
  borderWidth: read.number,
} satisfies Readers<PaneOptions & { paneList: AnyElement[] }>);

export class PaneElement<K extends Key = Key, C = unknown> extends ContainerElement<K, never, C> {
  /** @internal */
  constructor(args: unknown[]) {
    const options = parse(args);
    const { paneList = [], showHandle = true, handleSize, relief, borderWidth } = options;
    const vertical = options.orientation !== 'horizontal';
    super('Pane', 'pane', options, { vertical, noHandle: !showHandle, handleSize, relief, borderWidth });
    this.setRows(vertical ? paneList.map((part) => [part]) : [paneList]);
  }
}

/**
 * Columns with bars between them, which the user drags to share out the room. It takes a plain array, not rows.
 *
 * @example
 * const left = sg.Column([[sg.Multiline('Drag the bar', { size: [16, 5], expandX: true })]]);
 * const right = sg.Column([[sg.Multiline('between us', { size: [16, 5], expandX: true })]]);
 * await sg.Window('Pane', [[sg.Pane([left, right], { orientation: 'h' })]]).read({ close: true });
 */
export function Pane<R extends readonly AnyElement[], const K extends Key = never>(
  paneList: R,
  options?: PaneOptions<K>,
): PaneElement<NoInfer<K>, ElementsOf<[R]>>;
export function Pane<R extends readonly AnyElement[], const K extends Key = never>(
  options: PaneOptions<K> & { paneList: R },
): PaneElement<NoInfer<K>, ElementsOf<[R]>>;
export function Pane(...args: unknown[]): PaneElement {
  return new PaneElement(args);
}
