import type { Scaling } from '../images/picture';
import type { Choice, Color, FontSpec, Pair, Printable } from '../options/types';

export interface LineStyle {
  /** The colour of the line. Without one, whichever of black and white shows up on the background. */
  color?: Color;
  /** How thick the line is, in pixels. */
  width?: number;
}

export interface PointStyle {
  /** How wide the point is, in the units of x. */
  size?: number;
  /** The colour of the point. */
  color?: Color;
}

export interface ShapeStyle {
  /** The colour inside. Without one the shape is hollow, and only its outline can be hit. */
  fillColor?: Color;
  /** The colour of the outline. A filled shape has no outline unless you give this or `lineWidth`. */
  lineColor?: Color;
  /** How thick the outline is, in pixels. */
  lineWidth?: number;
}

export interface ArcStyle {
  /** `'pieslice'` joins the ends to the centre, `'chord'` joins them to each other, and `'arc'` leaves them open. */
  style?: Choice<'pieslice' | 'chord' | 'arc'>;
  /** The colour of the line. */
  arcColor?: Color;
  /** How thick the line is, in pixels. */
  lineWidth?: number;
  /** The colour inside a pie slice or a chord. */
  fillColor?: Color;
}

export interface TextStyle {
  /** The colour of the text. */
  color?: Color;
  /** The typeface, size and style of the text. */
  font?: FontSpec;
  /** How far to turn the text anticlockwise, in degrees. */
  angle?: number;
  /** Which part of the text goes on the point, such as `sg.TEXT_LOCATION_LEFT`. Without it, the centre does. */
  textLocation?: Choice<'center' | 'n' | 'ne' | 'e' | 'se' | 's' | 'sw' | 'w' | 'nw'>;
}

export interface DrawImageOptions extends Scaling {
  /** The picture, in base64. */
  data?: string;
  /** A picture among the program's files. */
  filename?: string;
  /** Where its top left corner goes. */
  location: Pair;
}

/** What `updateFigure` can change. */
export interface FigureUpdate extends ShapeStyle {
  /** The colour of a line, a point or text. For another shape, the colour of its outline. */
  color?: Color;
  /** The words of a text. */
  text?: Printable;
}
