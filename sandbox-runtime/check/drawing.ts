import type { PointerPhase } from '../protocol/actions';
import { fromPixels, toPixels, toUnits } from '../protocol/coordinates';
import type { Figure } from '../protocol/drawing';
import { eachFigure } from '../protocol/placements';
import type { Point, Props } from '../protocol/props';
import type { SceneNode } from '../protocol/scene';
import { Control } from './control';
import * as gestures from './gestures';
import type { Session } from './session';
import { counted, sentenceList, show } from './wording';

export type Shape = Figure['shape'];

/** Something drawn, as it is now, measured in the drawing's own coordinates. */
export interface ShownFigure {
  shape: Shape;
  /** The corners of a line or a polygon, the one location of a text, else its top left and bottom right. */
  points: Point[];
  /** The middle of the smallest rectangle round `points`. */
  center: Point;
  /** Of that rectangle. */
  width: number;
  height: number;
  /** Of a circle or a point, in the units of x. */
  radius?: number;
  /** The colour inside it, or of its text, as `#rrggbb`. */
  fill?: string;
  /** The colour of a line or an outline. */
  stroke?: string;
  text?: string;
  /** Of an arc, in degrees. */
  arc?: { start: number; extent: number };
}

const DRAG_STEPS = 4;

function describeFigure(figure: Figure, [right, down]: Point, { coordinates }: Props): ShownFigure {
  const { shape, fill, stroke, label, arc } = figure;
  const xs = figure.points.filter((_, at) => at % 2 === 0).map((x) => x + right);
  const ys = figure.points.filter((_, at) => at % 2 === 1).map((y) => y + down);
  const span = (values: number[]): Point =>
    values.reduce<Point>(
      ([least, most], value) => [Math.min(least, value), Math.max(most, value)],
      [Infinity, -Infinity],
    );
  const [[left, farRight], [top, bottom]] = [span(xs), span(ys)];
  const [across = 1, up = 1] = coordinates?.scale.map(Math.abs) ?? [];
  return {
    shape,
    points: xs.map((x, at) => fromPixels([x, ys[at] ?? 0], coordinates)),
    center: fromPixels([(left + farRight) / 2, (top + bottom) / 2], coordinates),
    width: toUnits(farRight - left, across),
    height: toUnits(bottom - top, up),
    radius: shape === 'circle' || shape === 'point' ? toUnits((farRight - left) / 2, across) : undefined,
    fill,
    stroke,
    text: label?.text,
    arc: arc && { start: arc.start, extent: arc.extent },
  };
}

/** Whether a point in the node's own coordinates is on it. */
export function isOnDrawing({ props }: SceneNode, point: Point): boolean {
  return toPixels(point, props.coordinates).every(
    (pixel, axis) => pixel >= -0.5 && pixel <= (props.pixelSize?.[axis] ?? 0) + 0.5,
  );
}

function pointer(session: Session, node: SceneNode, phase: PointerPhase, point: Point): Promise<void> {
  return gestures.point(
    session,
    node,
    phase,
    phase === 'move' ? undefined : 1,
    toPixels(point, node.props.coordinates),
  );
}

export async function clickAt(session: Session, node: SceneNode, point: Point): Promise<void> {
  await gestures.focus(session, node);
  await pointer(session, node, 'down', point);
  await pointer(session, node, 'up', point);
}

/** A Graph or a Canvas. Points are in its own coordinates, which for a Canvas are pixels. */
export class DrawingHandle extends Control {
  /** The points at its corners. */
  get corners(): { bottomLeft: Point; topRight: Point } {
    const { pixelSize, coordinates } = this.node.props;
    return {
      bottomLeft: fromPixels([0, pixelSize?.[1] ?? 0], coordinates),
      topRight: fromPixels([pixelSize?.[0] ?? 0, 0], coordinates),
    };
  }

  /** The words of every text drawn on it. */
  get texts(): string[] {
    return this.figures('text').map(({ text = '' }) => text);
  }

  /** What is drawn on it now, from back to front: of some shapes, or all. */
  figures(...shapes: Shape[]): ShownFigure[] {
    const shown: ShownFigure[] = [];
    eachFigure(this.node.props, (figure, right, down) => {
      if (shapes.length === 0 || shapes.includes(figure.shape))
        shown.push(describeFigure(figure, [right, down], this.node.props));
    });
    return shown;
  }

  /** Expects exactly so many figures of a shape, and gives them. */
  expectFigures(shape: Shape, count: number): ShownFigure[] {
    const found = this.figures(shape);
    if (found.length === count) return found;
    const all = this.figures().map((figure) => figure.shape);
    const tally = [...new Set(all)].map((one) => counted(all.filter((other) => other === one).length, one));
    return this.window.story.fail(
      `the ${this.kind} to show ${counted(count, shape)}`,
      `it shows ${sentenceList(tally)}`,
    );
  }

  /** The one figure of a shape. It fails if there is none, or more than one. */
  figure(shape: Shape): ShownFigure {
    return this.expectFigures(shape, 1)[0] as ShownFigure;
  }

  /** Clicks its middle. */
  override async click(): Promise<void> {
    await this.clickAt(middleOf(this.node));
  }

  async clickAt(point: Point): Promise<void> {
    await this.gesture(`clicking the ${this.kind} at ${show(point)}`, [point], () =>
      clickAt(this.window.session, this.node, point),
    );
  }

  /** Presses at one point, moves to the other in a few steps, and lets go unless told to `hold`. */
  async drag(from: Point, to: Point, { hold = false } = {}): Promise<void> {
    const { session } = this.window;
    await this.gesture(
      `dragging from ${show(from)} to ${show(to)}${hold ? ' without letting go' : ''}`,
      [from],
      async () => {
        await gestures.focus(session, this.node);
        await pointer(session, this.node, 'down', from);
        for (let step = 1; step <= DRAG_STEPS; step++) {
          const along = (axis: 0 | 1): number => from[axis] + ((to[axis] - from[axis]) * step) / DRAG_STEPS;
          await pointer(session, this.node, 'drag', [along(0), along(1)]);
        }
        if (!hold) await pointer(session, this.node, 'up', to);
      },
    );
  }

  /** Ends a drag that was told to `hold`. */
  async release(point: Point): Promise<void> {
    await this.gesture(`letting go at ${show(point)}`, [], () => pointer(this.window.session, this.node, 'up', point));
  }

  /** Moves the pointer to a point with no button down. */
  async pointAt(point: Point): Promise<void> {
    await this.gesture(`moving the pointer to ${show(point)}`, [point], () =>
      pointer(this.window.session, this.node, 'move', point),
    );
  }

  /** @internal */
  private async gesture(deed: string, within: Point[], gesture: () => Promise<void>): Promise<void> {
    const outside = within.find((point) => !isOnDrawing(this.node, point));
    const { bottomLeft, topRight } = this.corners;
    if (outside) {
      this.window.story.fail(
        `the ${this.kind} to reach ${show(outside)}`,
        `it goes from ${show(bottomLeft)} to ${show(topRight)}`,
      );
    }
    await this.perform(deed, gesture);
  }
}

export function middleOf({ props: { pixelSize, coordinates } }: SceneNode): Point {
  return fromPixels([(pixelSize?.[0] ?? 0) / 2, (pixelSize?.[1] ?? 0) / 2], coordinates);
}
