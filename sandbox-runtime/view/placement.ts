import type { Point } from '../protocol/props';

/** The gap kept between a window and the edge of the desktop, where there is room for one. */
export const EDGE = 8;
const CASCADE = 26;
/** This much of a window that is dragged off the edge stays in sight. */
const GRIP: Point = [72, 30];

const clamp = (value: number, low: number, high: number): number => Math.round(Math.max(low, Math.min(value, high)));
const byAxis = (value: (axis: 0 | 1) => number): Point => [value(0), value(1)];

export const plus = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];
export const samePoint = (a: Point | undefined, b: Point | undefined): boolean =>
  a?.[0] === b?.[0] && a?.[1] === b?.[1];

export function centred(size: Point, desktop: Point): Point {
  return byAxis((axis) => (desktop[axis] - size[axis]) / 2);
}

/** The nearest place at which the whole window shows. One that is too big starts at the top left, and scrolls. */
export function inFullView(at: Point, size: Point, desktop: Point, edge = 0): Point {
  return byAxis((axis) => {
    const spare = desktop[axis] - size[axis];
    const gap = spare < 0 ? edge : Math.min(edge, spare / 2);
    return clamp(at[axis], gap, spare - gap);
  });
}

/** The nearest place at which the title bar can still be reached. */
export function withinReach(at: Point, desktop: Point): Point {
  return byAxis((axis) => clamp(at[axis], 0, desktop[axis] - GRIP[axis]));
}

/** A step down and right from the window before, or back at the top left once that would hide its title bar. */
export function cascaded(previous: Point, size: Point, desktop: Point): Point {
  const next = inFullView(plus(previous, [CASCADE, CASCADE]), size, desktop, EDGE);
  return samePoint(next, previous) ? inFullView([0, 0], size, desktop, EDGE) : next;
}
