import type { Figure } from '../../protocol/drawing';
import { eachFigure } from '../../protocol/placements';
import type { Props } from '../../protocol/props';
import { fontFamily } from '../font';
import type { LoadedImages } from './loaded-images';

type Context = CanvasRenderingContext2D;

const FULL_TURN = 2 * Math.PI;
const LINE_HEIGHT = 1.2;
const PIXELS_PER_POINT = 4 / 3;
/** Figures turn anticlockwise, and a canvas clockwise. */
const canvasAngle = (degrees: number): number => (-degrees * Math.PI) / 180;

function traceCorners(context: Context, { shape, points }: Figure, right: number, down: number): void {
  for (let at = 0; at < points.length; at += 2) context.lineTo((points[at] ?? 0) + right, (points[at + 1] ?? 0) + down);
  if (shape === 'polygon') context.closePath();
}

function traceBox(context: Context, { shape, points, arc }: Figure, right: number, down: number): void {
  const left = points[0] ?? 0;
  const top = points[1] ?? 0;
  const width = Math.abs((points[2] ?? 0) - left);
  const height = Math.abs((points[3] ?? 0) - top);
  const x = left + right + width / 2;
  const y = top + down + height / 2;
  if (shape === 'rectangle') context.rect(left + right, top + down, width, height);
  else if (shape === 'circle' || shape === 'point') context.arc(x, y, width / 2, 0, FULL_TURN);
  else if (!arc) context.ellipse(x, y, width / 2, height / 2, 0, 0, FULL_TURN);
  else {
    if (arc.style === 'pieslice') context.moveTo(x, y);
    const end = canvasAngle(arc.start + arc.extent);
    context.ellipse(x, y, width / 2, height / 2, 0, canvasAngle(arc.start), end, arc.extent > 0);
    if (arc.style !== 'arc') context.closePath();
  }
}

function write(
  context: Context,
  { text, font, anchor, angle }: NonNullable<Figure['label']>,
  x: number,
  y: number,
): void {
  const size = (font.size ?? 10) * PIXELS_PER_POINT;
  const lines = text.split('\n');
  context.save();
  context.font = `${font.italic ? 'italic' : ''} ${font.bold ? 'bold' : ''} ${size}px ${fontFamily(font.family ?? 'system-ui')}`;
  context.textBaseline = 'middle';
  context.translate(x, y);
  context.rotate(canvasAngle(angle));
  for (const [index, line] of lines.entries()) {
    const { width } = context.measureText(line);
    const left = -width * anchor[0];
    const middle = (index + 0.5 - lines.length * anchor[1]) * size * LINE_HEIGHT;
    context.fillText(line, left, middle);
    if (font.underline) context.fillRect(left, middle + size * 0.42, width, size / 14);
    if (font.overstrike) context.fillRect(left, middle, width, size / 14);
  }
  context.restore();
}

/** Paints every figure on show. `density` is the number of the screen's dots in a pixel. */
export function paintFigures(context: Context, props: Props, images: LoadedImages, density: number): void {
  // A canvas parses a colour each time one is set, so only changes are passed on.
  let fill: string | undefined;
  let stroke: string | undefined;
  let width: number | undefined;
  context.lineCap = 'round';

  eachFigure(props, (figure, right, down) => {
    const { points, label, image } = figure;
    if (figure.fill && figure.fill !== fill) context.fillStyle = fill = figure.fill;
    if (label) return write(context, label, (points[0] ?? 0) + right, (points[1] ?? 0) + down);
    if (image) {
      const loaded = images.get(image.url);
      if (loaded) context.drawImage(loaded, (points[0] ?? 0) + right, (points[1] ?? 0) + down, ...image.size);
      return;
    }

    const straight = figure.shape === 'line' || figure.shape === 'polygon';
    const lineWidth = figure.width ?? 1;
    // A straight stroke an odd number of dots wide is sharp only when it runs through the middle of a dot.
    const sharpen = figure.stroke && (straight || figure.shape === 'rectangle') && (lineWidth * density) % 2 === 1;
    const nudge = sharpen ? 0.5 / density : 0;
    context.beginPath();
    (straight ? traceCorners : traceBox)(context, figure, right + nudge, down + nudge);
    if (figure.fill) context.fill();
    if (!figure.stroke || lineWidth <= 0) return;
    if (figure.stroke !== stroke) context.strokeStyle = stroke = figure.stroke;
    if (lineWidth !== width) context.lineWidth = width = lineWidth;
    context.lineJoin = figure.shape === 'rectangle' ? 'miter' : 'round';
    context.stroke();
  });
}
