import type { Figure } from '../../protocol/drawing';
import type { Point } from '../../protocol/props';

/** The library cannot measure text, so it reckons with an average letter. In units of the font's size in points. */
const LETTER_WIDTH = 0.75;
const LINE_HEIGHT = 1.6;
/** Lines are hard to hit exactly, so a near miss counts. In pixels. */
const NEAR = 2;
const DEGREES_PER_CORNER = 5;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

function pairs(numbers: number[]): Point[] {
  return Array.from({ length: numbers.length / 2 }, (_, at) => [numbers[2 * at] ?? 0, numbers[2 * at + 1] ?? 0]);
}

function boxCorners([left = 0, top = 0, right = 0, bottom = 0]: number[]): Point[] {
  return pairs([left, top, right, top, right, bottom, left, bottom]);
}

function textCorners([x = 0, y = 0]: number[], { text, font, anchor, angle }: NonNullable<Figure['label']>): Point[] {
  const lines = text.split('\n');
  const size = font.size ?? 10;
  const width = Math.max(...lines.map((line) => line.length)) * size * LETTER_WIDTH;
  const height = lines.length * size * LINE_HEIGHT;
  const [cos, sin] = [Math.cos(radians(angle)), Math.sin(radians(angle))];
  const corners = boxCorners([
    -anchor[0] * width,
    -anchor[1] * height,
    (1 - anchor[0]) * width,
    (1 - anchor[1]) * height,
  ]);
  return corners.map(([across, down]) => [x + across * cos + down * sin, y - across * sin + down * cos]);
}

function curveCorners({ points: [left = 0, top = 0, right = 0, bottom = 0], arc }: Figure): Point[] {
  const { start = 0, extent = 360 } = arc ?? {};
  const centre: Point = [(left + right) / 2, (top + bottom) / 2];
  const steps = Math.ceil(Math.abs(extent) / DEGREES_PER_CORNER) || 1;
  const curve = Array.from({ length: steps + 1 }, (_, step): Point => {
    const angle = radians(start + (extent * step) / steps);
    return [centre[0] + ((right - left) / 2) * Math.cos(angle), centre[1] - ((bottom - top) / 2) * Math.sin(angle)];
  });
  return arc?.style === 'pieslice' ? [centre, ...curve] : curve;
}

function corners(figure: Figure): Point[] {
  if (figure.label) return textCorners(figure.points, figure.label);
  if (figure.shape === 'line' || figure.shape === 'polygon') return pairs(figure.points);
  if (figure.shape === 'rectangle' || figure.shape === 'image') return boxCorners(figure.points);
  return curveCorners(figure);
}

/** Left, top, right and bottom, in pixels, not counting the width of the stroke. */
export function boundingBox(figure: Figure): [number, number, number, number] {
  // A whole oval is given by its box, and so needs no tracing.
  const outline = figure.label || figure.arc ? corners(figure) : pairs(figure.points);
  const box: [number, number, number, number] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of outline) {
    box[0] = Math.min(box[0], x);
    box[1] = Math.min(box[1], y);
    box[2] = Math.max(box[2], x);
    box[3] = Math.max(box[3], y);
  }
  return box;
}

function distanceToSide([x, y]: Point, [x1, y1]: Point, [x2, y2]: Point): number {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const along = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(x - x1 - along * dx, y - y1 - along * dy);
}

/** Whether `point` is on the figure. As in Tk, the inside of a shape counts only when the shape is filled. */
export function covers(figure: Figure, point: Point): boolean {
  const [x, y] = point;
  const reach = figure.stroke ? Math.max(NEAR, (figure.width ?? 1) / 2) : 0.5;
  const [left, top, right, bottom] = boundingBox(figure);
  if (x < left - reach || x > right + reach || y < top - reach || y > bottom + reach) return false;

  const outline = corners(figure);
  const open = figure.shape === 'line' || figure.arc?.style === 'arc';
  let inside = false;
  for (const [index, to] of outline.entries()) {
    const from = open && index === 0 ? to : (outline.at(index - 1) ?? to);
    if (distanceToSide(point, from, to) <= reach) return true;
    // A ray from inside a shape crosses its sides an odd number of times.
    if (from[1] > y !== to[1] > y && x < from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1]))
      inside = !inside;
  }
  return inside && !open && Boolean(figure.fill ?? figure.image);
}
