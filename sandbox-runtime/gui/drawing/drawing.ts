import { type Coordinates, fromPixels, PIXELS, toPixels } from '../../protocol/coordinates';
import type { Point } from '../../protocol/props';
import { inkOn } from '../colors';
import { Element, NEXT_NUMBER } from '../element';
import { GuiError } from '../kernel/errors';
import { brief } from '../kernel/inspect';
import type { Key } from '../keys';
import { ELEMENT_READERS, type ElementOptions, UPDATE_READERS, type UpdateOptions } from '../options/common';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Color, FontSpec, Pair, Printable } from '../options/types';
import { currentPalette } from '../themes/current';
import { FigureStack, type Placed } from './figure-stack';
import * as figures from './figures';
import { boundingBox, covers } from './outline';
import type { ArcStyle, DrawImageOptions, FigureUpdate, LineStyle, PointStyle, ShapeStyle, TextStyle } from './styles';

/** The options that Graph and Canvas share. */
export interface DrawingOptions<K extends Key = Key> extends ElementOptions<K> {
  /** The colour behind the figures. Without one, the window shows through. */
  backgroundColor?: Color;
  /** The width of a border round it, in pixels. */
  borderWidth?: number;
  /** What the picture shows, for someone who uses a screen reader. */
  description?: string;
}

export const DRAWING_READERS = {
  ...ELEMENT_READERS,
  backgroundColor: read.color,
  borderWidth: read.number,
  description: read.text,
} satisfies Readers<DrawingOptions>;

export interface DrawingUpdate extends UpdateOptions, Pick<DrawingOptions, 'backgroundColor' | 'description'> {}

const parseUpdate = signature('update', ['backgroundColor', 'visible'], {
  ...UPDATE_READERS,
  backgroundColor: read.color,
  description: read.text,
} satisfies Readers<DrawingUpdate>);

/** What Graph and Canvas can draw. Each `draw…` gives an id, with which you can move, change or delete that figure. */
export abstract class DrawingElement<K extends Key, V> extends Element<K, V> {
  /** @internal */
  private readonly stack = new FigureStack(this.node);
  /** @internal */
  protected readonly surface: figures.Surface = {
    toPixels: (point) => toPixels(point, this.coordinates),
    lengthInPixels: (length) => Math.abs(length * this.coordinates.scale[0]),
    ink: () => inkOn(this.backdrop()),
    font: () => this.owner?.node.props.font,
  };

  /** Draws a straight line from one point to another. */
  drawLine(pointFrom: Pair, pointTo: Pair, color?: Color | LineStyle, width?: number | LineStyle): number;
  drawLine(...args: unknown[]): number {
    return this.draw(figures.makeLine, args);
  }

  /** Draws one line through many points, in order. */
  drawLines(points: readonly Pair[], color?: Color | LineStyle, width?: number | LineStyle): number;
  drawLines(...args: unknown[]): number {
    return this.draw(figures.makeLines, args);
  }

  /** Draws a dot. */
  drawPoint(point: Pair, size?: number | PointStyle, color?: Color | PointStyle): number;
  drawPoint(...args: unknown[]): number {
    return this.draw(figures.makePoint, args);
  }

  /** Draws a circle. The radius is in the units of x, and the circle is round even where those of y differ. */
  drawCircle(center: Pair, radius: number, style?: ShapeStyle): number;
  drawCircle(
    center: Pair,
    radius: number,
    fillColor: Color | null,
    lineColor?: Color | ShapeStyle,
    lineWidth?: number,
  ): number;
  drawCircle(...args: unknown[]): number {
    return this.draw(figures.makeCircle, args);
  }

  /** Draws the oval that just fits the rectangle with these opposite corners. */
  drawOval(topLeft: Pair, bottomRight: Pair, style?: ShapeStyle): number;
  drawOval(
    topLeft: Pair,
    bottomRight: Pair,
    fillColor: Color | null,
    lineColor?: Color | ShapeStyle,
    lineWidth?: number,
  ): number;
  drawOval(...args: unknown[]): number {
    return this.draw(figures.makeOval, args);
  }

  /** Draws the rectangle with these opposite corners. */
  drawRectangle(topLeft: Pair, bottomRight: Pair, style?: ShapeStyle): number;
  drawRectangle(
    topLeft: Pair,
    bottomRight: Pair,
    fillColor: Color | null,
    lineColor?: Color | ShapeStyle,
    lineWidth?: number,
  ): number;
  drawRectangle(...args: unknown[]): number {
    return this.draw(figures.makeRectangle, args);
  }

  /** Draws the shape with these corners. The last is joined to the first. */
  drawPolygon(points: readonly Pair[], style?: ShapeStyle): number;
  drawPolygon(
    points: readonly Pair[],
    fillColor: Color | null,
    lineColor?: Color | ShapeStyle,
    lineWidth?: number,
  ): number;
  drawPolygon(...args: unknown[]): number {
    return this.draw(figures.makePolygon, args);
  }

  /** Draws part of an oval: `extent` degrees of it, anticlockwise from `startAngle`. The angle 0 is three o'clock. */
  drawArc(
    topLeft: Pair,
    bottomRight: Pair,
    extent: number,
    startAngle: number,
    style?: ArcStyle['style'] | ArcStyle,
    more?: ArcStyle,
  ): number;
  drawArc(...args: unknown[]): number {
    return this.draw(figures.makeArc, args);
  }

  /** Writes text with its centre at a point. */
  drawText(text: Printable, location: Pair, color?: Color | TextStyle, font?: FontSpec | TextStyle): number;
  drawText(text: Printable, options: TextStyle & { location: Pair }): number;
  drawText(...args: unknown[]): number {
    return this.draw(figures.makeText, args);
  }

  /** Draws a picture at its own size in pixels. */
  drawImage(options: DrawImageOptions): number;
  drawImage(filename: string, options: DrawImageOptions): number;
  drawImage(...args: unknown[]): number {
    return this.draw(figures.makeImage, args);
  }

  /** Deletes every figure. */
  erase(): void {
    this.stack.clear();
  }

  /** Deletes one figure. Deleting it again, or deleting `null`, does no harm. */
  deleteFigure(figure: number | null | undefined): void {
    if (figure !== null && figure !== undefined) this.change(figure, (placed) => this.stack.remove(placed));
  }

  /** Changes the colours or the words of a figure. It keeps its id, its place and its order. */
  updateFigure(figure: number, changes: FigureUpdate): void {
    this.change(figure, (placed) =>
      this.stack.replace(placed, figures.updatedFigure(placed.figure, changes, this.surface)),
    );
  }

  /** Moves every figure by these amounts. */
  move(xDirection: number, yDirection: number): void {
    for (const { id } of this.stack.all()) this.moveFigure(id, xDirection, yDirection);
  }

  /** Moves a figure by these amounts, from wherever it is. */
  moveFigure(figure: number, xDirection: number, yDirection: number): void {
    const { scale } = this.coordinates;
    const right = read.number(xDirection, 'The distance to move in x') * scale[0];
    const down = read.number(yDirection, 'The distance to move in y') * scale[1];
    this.change(figure, (placed) => this.stack.shift(placed, right, down));
  }

  /**
   * Moves a figure to a point. What lands there is the first point of a line or a polygon, the location of a text,
   * and the top left corner of anything else: for a circle, that is not its centre.
   */
  relocateFigure(figure: number, x: number, y: number): void {
    const [toX, toY] = this.surface.toPixels([read.number(x, 'The new x'), read.number(y, 'The new y')]);
    this.change(figure, (placed) => {
      const [drawnX = 0, drawnY = 0] = placed.figure.points;
      this.stack.shift(placed, toX - drawnX - placed.right, toY - drawnY - placed.down);
    });
  }

  /** Puts a figure in front of all the others. */
  bringFigureToFront(figure: number): void {
    this.change(figure, (placed) => this.stack.toFront(placed));
  }

  /** Puts a figure behind all the others. */
  sendFigureToBack(figure: number): void {
    this.change(figure, (placed) => this.stack.toBack(placed));
  }

  /** The ids of the figures at a point, from back to front: the last is the one that the user sees there. */
  getFiguresAtLocation(location: Pair): number[] {
    const [x, y] = this.surface.toPixels(read.pair(location, 'The location'));
    const hits = this.stack.all().filter(({ figure, right, down }) => covers(figure, [x - right, y - down]));
    return hits.map(({ id }) => id);
  }

  /** The corners of the smallest rectangle round a figure. For text they are an estimate. */
  getBoundingBox(figure: number): [topLeft: [number, number], bottomRight: [number, number]] {
    const placed = this.lookUp(figure);
    if (!placed) throw new GuiError(`Figure ${figure} has been deleted, so it has no bounding box.`);
    const [left, top, right, bottom] = boundingBox(placed.figure);
    const corner = (x: number, y: number): Point => fromPixels([x + placed.right, y + placed.down], this.coordinates);
    return [corner(left, top), corner(right, bottom)];
  }

  /** Changes the background or the description, or shows or hides the element. The figures stay. */
  update(options: DrawingUpdate): void;
  update(backgroundColor: Color, options?: DrawingUpdate): void;
  update(...args: unknown[]): void {
    const options = parseUpdate(args);
    this.restyle(options);
    this.node.set({ description: options.description });
  }

  /** @internal */
  override defaultKey(): typeof NEXT_NUMBER {
    return NEXT_NUMBER;
  }

  /** @internal */
  protected override sizeProp(): 'pixelSize' {
    return 'pixelSize';
  }

  /** @internal */
  private get coordinates(): Coordinates {
    return this.node.props.coordinates ?? PIXELS;
  }

  /** @internal The colour that shows behind the figures. */
  private backdrop(): string {
    let background = this.node.props.background;
    for (let around = this.parent; around; around = around.parent) background ??= around.node.props.background;
    const window = this.owner?.node.props;
    return background ?? window?.background ?? (window?.palette ?? currentPalette()).background;
  }

  /** @internal */
  private draw(make: figures.FigureMaker, args: unknown[]): number {
    return this.stack.add(make(args, this.surface));
  }

  /** @internal `undefined` for a figure that has been deleted. */
  private lookUp(figure: number): Placed | undefined {
    if (this.stack.issued(figure)) return this.stack.get(figure);
    throw new GuiError(`${brief(figure)} is not the id of a figure on this ${this.typeName}.`, {
      hint: Array.isArray(figure)
        ? 'That is an array of ids. Take one of them, as in figures.at(-1).'
        : 'Keep the id that drawing gives you: const ball = graph.drawCircle([50, 50], 10).',
    });
  }

  /** @internal */
  private change(figure: number, edit: (placed: Placed) => void): void {
    const placed = this.lookUp(figure);
    if (placed) edit(placed);
  }
}
