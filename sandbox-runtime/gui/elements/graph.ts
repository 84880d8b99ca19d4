import type { Action, PointerPhase } from '../../protocol/actions';
import { type Coordinates, fromPixels } from '../../protocol/coordinates';
import type { Point } from '../../protocol/props';
import { call } from '../drawing/calls';
import { DRAWING_READERS, DrawingElement, type DrawingOptions } from '../drawing/drawing';
import { ASK_TEXT_READERS, type AskTextOptions, TextEntry } from '../drawing/text-entry';
import { GuiError } from '../kernel/errors';
import { brief } from '../kernel/inspect';
import type { Key } from '../keys';
import * as read from '../options/readers';
import type { Reader, Readers } from '../options/signature';
import type { Color, Pair } from '../options/types';

export interface GraphOptions<K extends Key = Key> extends DrawingOptions<K> {
  /** Make `read` return when the user presses the mouse button on the graph. Its entry in `values` says where. */
  enableEvents?: boolean;
  /** An older name for `enableEvents`. */
  changeSubmits?: boolean;
  /** Also raise the event at each step of a drag, and the key with `'+UP'` after it when the button is let go. */
  dragSubmits?: boolean;
  /** Raise the key with `'+MOVE'` after it when the pointer moves with no button down. */
  motionEvents?: boolean;
  /** Report exact points. Without this, they are rounded down to whole numbers. */
  floatValues?: boolean;
}

/** The first three arguments of Graph, by name. */
export interface GraphGeometry {
  /** `[width, height]` in pixels. */
  canvasSize: Pair;
  /** The point of your own coordinates that is at the bottom left corner. */
  graphBottomLeft: Pair;
  /** The point of your own coordinates that is at the top right corner. */
  graphTopRight: Pair;
}

const canvasSize: Reader<Point> = (value, what) => {
  const size = read.pair(value, what);
  if (size[0] <= 0 || size[1] <= 0) throw read.wrongValue(what, 'more than 0 pixels each way', value);
  return size;
};

const CORNERS = { graphBottomLeft: read.pair, graphTopRight: read.pair };
const { backgroundColor, ...otherReaders } = DRAWING_READERS;

const parse = call('Graph', { canvasSize, ...CORNERS }, {
  backgroundColor,
  ...otherReaders,
  enableEvents: read.flag,
  dragSubmits: read.flag,
  motionEvents: read.flag,
  floatValues: read.flag,
} satisfies Readers<GraphOptions>);

const parseCorners = call('changeCoordinates', CORNERS, {});
const parseAsk = call('askText', { location: read.pair }, ASK_TEXT_READERS);

function coordinatesFor([width, height]: Point, [left, bottom]: Point, [right, top]: Point): Coordinates {
  if (left === right || bottom === top) {
    const corners = `${brief([left, bottom])} and ${brief([right, top])}`;
    throw new GuiError(`The corners of a Graph, ${corners}, leave it no ${left === right ? 'width' : 'height'}.`, {
      hint: 'Give the bottom left corner, then the top right one: sg.Graph([300, 200], [0, 0], [30, 20]).',
    });
  }
  const scale: Point = [width / (right - left), height / (bottom - top)];
  return { origin: [-left * scale[0], -top * scale[1]], scale };
}

function phasesFor({ enableEvents, dragSubmits, motionEvents }: ReturnType<typeof parse>): PointerPhase[] {
  const clicks: PointerPhase[] = dragSubmits ? ['down', 'drag', 'up'] : enableEvents ? ['down'] : [];
  return motionEvents ? [...clicks, 'move'] : clicks;
}

const SUFFIXES: Partial<Record<PointerPhase, string>> = { up: '+UP', move: '+MOVE' };

export class GraphElement<K extends Key = Key> extends DrawingElement<K, [x: number, y: number]> {
  /** @internal */
  private readonly options: ReturnType<typeof parse>;
  /** @internal */
  private corners: [Point, Point];
  /** @internal */
  private position: Point | undefined;
  /** @internal The last event that was posted. */
  private latest: { phase: PointerPhase; values: [Key, Point][] } | undefined;
  /** @internal */
  private entry: TextEntry | undefined;

  /** @internal */
  constructor(args: unknown[]) {
    const options = parse(args);
    const { canvasSize, graphBottomLeft, graphTopRight, borderWidth, description } = options;
    const coordinates = coordinatesFor(canvasSize, graphBottomLeft, graphTopRight);
    super('Graph', 'graph', options, {
      pixelSize: canvasSize,
      coordinates,
      borderWidth,
      description,
      // A right click raises no event, but the program will want to know where its menu was opened.
      listens: [...new Set([...phasesFor(options), ...(options.rightClickMenu ? ['down'] : [])])],
    });
    this.options = options;
    this.corners = [graphBottomLeft, graphTopRight];
  }

  /** Gives the corners new coordinates, for what is drawn and clicked from now on. Old figures stay where they are. */
  changeCoordinates(graphBottomLeft: Pair, graphTopRight: Pair): void;
  changeCoordinates(...args: unknown[]): void {
    const { graphBottomLeft, graphTopRight } = parseCorners(args);
    const [width, height] = this.node.props.pixelSize ?? [];
    this.node.set({ coordinates: coordinatesFor([width || 1, height || 1], graphBottomLeft, graphTopRight) });
    this.corners = [graphBottomLeft, graphTopRight];
  }

  /** Changes the size in pixels. The corners keep their coordinates, so erase the graph and draw it again. */
  override setSize(size: Pair): void {
    super.setSize(canvasSize(size, 'The size of Graph'));
    this.changeCoordinates(...this.corners);
  }

  /**
   * Puts a box for text at a point, and waits for the user. Enter, or a click elsewhere, gives what they typed.
   * Escape, or closing the window, gives `null`. Needs `await`.
   */
  askText(location: Pair, options?: AskTextOptions): Promise<string | null>;
  askText(...args: unknown[]): Promise<string | null> {
    const { location, ...options } = parseAsk(args);
    if (!this.owner)
      throw new GuiError('askText needs a window.', { hint: 'Make the window first, with this Graph in it.' });
    this.entry?.finish();
    this.entry = new TextEntry(this, options);
    return this.entry.ask(this.owner, this.surface.toPixels(location));
  }

  /** @internal It is typed as numbers, since a program reads it after a click, and should need no cast to. */
  override report(): Point {
    return this.position ? [...this.position] : ([null, null] as unknown as Point);
  }

  /** @internal */
  override handle(action: Action): void {
    if (action.type !== 'pointer') return;
    const { phase, at, button = 1 } = action;
    const [x, y] = fromPixels(at, this.node.props.coordinates);
    this.position = this.options.floatValues ? [x, y] : [Math.floor(x), Math.floor(y)];
    if (phase === 'down') this.entry?.finish();
    if (button === 1 && phasesFor(this.options).includes(phase)) this.announce(phase);
  }

  /** @internal Each event keeps its own point, however long it waits to be read. */
  private announce(phase: PointerPhase): void {
    const key: Key = this.key;
    const { owner, latest } = this;
    // A program that is slower than the mouse should skip to where it is, not fall ever further behind.
    if (
      latest?.phase === phase &&
      (phase === 'drag' || phase === 'move') &&
      owner?.queue.at(-1)?.values === latest.values
    ) {
      latest.values[0] = [key, this.report()];
      return;
    }
    const suffix = SUFFIXES[phase];
    this.latest = { phase, values: [[key, this.report()]] };
    const event = !suffix ? key : typeof key === 'string' ? key + suffix : [key, suffix];
    owner?.postUnlessBehind({ event, values: this.latest.values });
  }
}

/**
 * An area to draw on in coordinates of your own. Give its size in pixels, then the points that you want at its
 * bottom left and top right corners. Its entry in `values` is the point last clicked, or `[null, null]` until then.
 *
 * @example
 * const graph = sg.Graph([300, 200], [0, 0], [150, 100], {
 *   key: '-GRAPH-',
 *   backgroundColor: 'white',
 *   enableEvents: true,
 * });
 * const window = sg.Window('Graph', [[graph]]);
 * graph.drawText('Click anywhere', [75, 50]);
 *
 * while (true) {
 *   const [event, values] = await window.read();
 *   if (event === sg.WIN_CLOSED) break;
 *   graph.drawCircle(values['-GRAPH-'], 5, { fillColor: 'tomato' });
 * }
 * window.close();
 */
export function Graph<const K extends Key = never>(
  canvasSize: Pair,
  graphBottomLeft: Pair,
  graphTopRight: Pair,
  options?: GraphOptions<K>,
): GraphElement<NoInfer<K>>;
export function Graph<const K extends Key = never>(
  canvasSize: Pair,
  graphBottomLeft: Pair,
  graphTopRight: Pair,
  backgroundColor: Color,
  options?: GraphOptions<K>,
): GraphElement<NoInfer<K>>;
export function Graph<const K extends Key = never>(options: GraphGeometry & GraphOptions<K>): GraphElement<NoInfer<K>>;
export function Graph(...args: unknown[]): GraphElement {
  return new GraphElement(args);
}
