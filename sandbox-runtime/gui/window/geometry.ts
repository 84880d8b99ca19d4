import type { Action } from '../../protocol/actions';
import type { Point } from '../../protocol/props';
import type { ViewNode } from '../kernel/nodes';
import type { AnyElement } from '../keys';
import { estimateSize } from '../measuring';

/** Until the view has said otherwise, and always under a checker. */
let screen: Point = [800, 600];

export const screenSize = (): Point => [...screen];

/** Where a window is and how big, as far as the program can know without waiting for the view. */
export class Geometry {
  private reported: { size?: Point; location?: Point } = {};

  constructor(
    private readonly node: ViewNode,
    private readonly rows: AnyElement[][],
  ) {}

  get size(): Point {
    const [width, height] = this.reported.size ?? estimateSize(this.node.props, this.rows);
    return [width, height];
  }

  get location(): Point {
    const [x, y] = this.node.props.location ?? this.reported.location ?? this.centre(this.node.props.offset);
    return [x, y];
  }

  centre([dx, dy]: Point = [0, 0]): Point {
    const [width, height] = this.size;
    return [Math.round((screen[0] - width) / 2) + dx, Math.round((screen[1] - height) / 2) + dy];
  }

  resize([width, height]: [number | null, number | null]): void {
    const now = this.size;
    this.reported.size = [width ?? now[0], height ?? now[1]];
    this.node.set({ pixelSize: [width, height] });
  }

  /** Takes the view's word. Says whether it tells of a change, rather than of the window's first appearance. */
  update({ size, location, screen: desktop = screen, byUser }: Extract<Action, { type: 'geometry' }>): boolean {
    const isFirst = !byUser && !this.reported.size;
    const before = String([this.size, this.location]);
    screen = desktop;
    this.reported = { size: size ?? this.reported.size, location: location ?? this.location };
    if (location && this.node.props.location) this.node.set({ location: null });
    return !isFirst && before !== String([this.size, this.location]);
  }
}
