import type { Figure } from '../../protocol/drawing';
import type { Font, Point } from '../../protocol/props';
import { PICTURE_READERS, pictureOf } from '../images/options';
import { GuiError } from '../kernel/errors';
import { font } from '../options/font';
import * as read from '../options/readers';
import { type Parsed, type Reader, signature } from '../options/signature';
import { call } from './calls';
import { roundPixels } from './figure-stack';

/** What a figure needs to know about the element that it is drawn on. */
export interface Surface {
  toPixels(point: Point): Point;
  /** A length along the x axis. */
  lengthInPixels(length: number): number;
  /** The colour of whatever is given none. */
  ink(): string;
  font(): Font | undefined;
}

/** Turns the arguments of one `draw…` call into a figure. */
export type FigureMaker = (args: readonly unknown[], surface: Surface) => Figure;

const point: Reader<Point> = (value, what) => {
  if (!Array.isArray(value) || value[0] !== null) return read.pair(value, what);
  throw read.wrongValue(what, 'two numbers', value, "A Graph's value is [null, null] until it has been clicked.");
};

const length: Reader<number> = (value, what) => {
  const number = read.number(value, what);
  if (number < 0) throw read.wrongValue(what, '0 or more', value);
  return number;
};

const points = read.listOf(point);
const LINE = { color: read.color, width: length };
const SHAPE = { fillColor: read.color, lineColor: read.color, lineWidth: length };
const BOX = { topLeft: point, bottomRight: point };

function inPixels(corners: Point[], surface: Surface): number[] {
  return corners.flatMap((corner) => surface.toPixels(corner).map(roundPixels));
}

/** Any two opposite corners will do, since which is the top depends on the way that y runs. */
function box({ topLeft, bottomRight }: Required<Parsed<typeof BOX>>, surface: Surface): number[] {
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = inPixels([topLeft, bottomRight], surface);
  return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
}

function boxAround(center: Point, radius: number, surface: Surface): number[] {
  const [x, y] = surface.toPixels(center);
  const reach = surface.lengthInPixels(radius);
  return [x - reach, y - reach, x + reach, y + reach].map(roundPixels);
}

function paint({ fillColor, lineColor, lineWidth }: Parsed<typeof SHAPE>, surface: Surface): Partial<Figure> {
  const outlined = lineWidth === undefined ? !fillColor : lineWidth > 0;
  return { fill: fillColor, stroke: lineColor ?? (outlined ? surface.ink() : undefined), width: lineWidth };
}

function maker<Options>(
  parse: (args: readonly unknown[]) => Options,
  make: (options: Options, surface: Surface) => Figure,
): FigureMaker {
  return (args, surface) => make(parse(args), surface);
}

function line(corners: Point[], { color, width }: Parsed<typeof LINE>, surface: Surface): Figure {
  return { shape: 'line', points: inPixels(corners, surface), stroke: color ?? surface.ink(), width };
}

export const makeLine = maker(call('drawLine', { pointFrom: point, pointTo: point }, LINE), (options, surface) =>
  line([options.pointFrom, options.pointTo], options, surface),
);

export const makeLines = maker(call('drawLines', { points }, LINE), (options, surface) =>
  line(options.points, options, surface),
);

export const makePoint = maker(
  call('drawPoint', { point }, { size: length, color: read.color }),
  ({ point, size, color }, surface) => ({
    shape: 'point',
    // Without a size it is a dot of a few pixels, however large or small the graph's units are.
    points: boxAround(point, (size ?? 3 / surface.lengthInPixels(1)) / 2, surface),
    fill: color ?? surface.ink(),
  }),
);

export const makeCircle = maker(
  call('drawCircle', { centerLocation: point, radius: length }, SHAPE),
  (options, surface) => ({
    shape: 'circle',
    points: boxAround(options.centerLocation, options.radius, surface),
    ...paint(options, surface),
  }),
);

export const makeOval = maker(call('drawOval', BOX, SHAPE), (options, surface) => ({
  shape: 'oval',
  points: box(options, surface),
  ...paint(options, surface),
}));

export const makeRectangle = maker(call('drawRectangle', BOX, SHAPE), (options, surface) => ({
  shape: 'rectangle',
  points: box(options, surface),
  ...paint(options, surface),
}));

export const makePolygon = maker(call('drawPolygon', { points }, SHAPE), (options, surface) => ({
  shape: 'polygon',
  points: inPixels(options.points, surface),
  ...paint(options, surface),
}));

export const makeArc = maker(
  call(
    'drawArc',
    { ...BOX, extent: read.number, startAngle: read.number },
    { style: read.oneOf('pieslice', 'chord', 'arc'), arcColor: read.color, lineWidth: length, fillColor: read.color },
  ),
  (options, surface) => {
    const { extent, startAngle, style = 'pieslice', arcColor, lineWidth, fillColor } = options;
    return {
      shape: 'arc',
      points: box(options, surface),
      arc: { start: startAngle, extent: Math.max(-360, Math.min(360, extent)), style },
      ...paint({ fillColor: style === 'arc' ? undefined : fillColor, lineColor: arcColor, lineWidth }, surface),
    };
  },
);

const compass = read.oneOf('center', 'n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw');

/** From a point of the compass to a share of the text's width and height. */
const anchor: Reader<Point> = (value, what) => {
  const side = compass(value, what).replace('center', '');
  const share = (start: string, end: string): number => (side.includes(start) ? 0 : side.includes(end) ? 1 : 0.5);
  return [share('w', 'e'), share('n', 's')];
};

export const makeText = maker(
  call(
    'drawText',
    { text: read.text, location: point },
    { color: read.color, font, angle: read.number, textLocation: anchor },
  ),
  ({ text, location, color, font, angle = 0, textLocation }, surface) => ({
    shape: 'text',
    points: inPixels([location], surface),
    fill: color ?? surface.ink(),
    label: { text, font: { ...surface.font(), ...font }, anchor: textLocation ?? [0.5, 0.5], angle },
  }),
);

export const makeImage = maker(
  signature('drawImage', ['filename', 'data', 'location'], { ...PICTURE_READERS, location: point }),
  (options, surface) => {
    const image = pictureOf(options);
    if (!image || !options.location) {
      throw new GuiError('drawImage needs a picture and a location.', {
        hint: 'Give them by name: drawImage({ data: picture, location: [10, 90] }).',
      });
    }
    const [x = 0, y = 0] = inPixels([options.location], surface);
    return { shape: 'image', points: [x, y, x + image.size[0], y + image.size[1]], image };
  },
);

const parseUpdate = signature('updateFigure', [], { ...SHAPE, color: read.color, text: read.text });

/** The options that mean something to each shape, where those are not the options of an outlined shape. */
const CHANGEABLE: Partial<Record<Figure['shape'], string[]>> = {
  line: ['color', 'lineColor', 'lineWidth'],
  point: ['color', 'fillColor'],
  text: ['color', 'text'],
  image: [],
};

export function updatedFigure(figure: Figure, options: unknown, surface: Surface): Figure {
  const changes = parseUpdate([options]);
  const changeable = CHANGEABLE[figure.shape] ?? ['color', ...Object.keys(SHAPE)];
  const misfit = Object.keys(changes).find((name) => !changeable.includes(name));
  if (misfit) {
    throw new GuiError(
      `That figure is ${/^[aio]/.test(figure.shape) ? 'an' : 'a'} ${figure.shape}, which has no ${misfit}.`,
      {
        hint: changeable.length > 0 ? `You can change its ${changeable.join(', ')}.` : 'Delete it and draw another.',
      },
    );
  }
  const { fillColor, lineColor, lineWidth, color, text } = changes;
  const { label } = figure;
  if (label) return { ...figure, fill: color ?? figure.fill, label: { ...label, text: text ?? label.text } };
  if (figure.shape === 'point') return { ...figure, fill: color ?? fillColor ?? figure.fill };
  return {
    ...figure,
    fill: fillColor ?? figure.fill,
    stroke: lineColor ?? color ?? figure.stroke ?? (lineWidth ? surface.ink() : undefined),
    width: lineWidth ?? figure.width,
  };
}
