import * as z from 'zod/mini';
import { colorSchema, fontSchema, paletteSchema, pictureSchema, pointSchema } from './appearance';

/** Something drawn on a graph or canvas. All its measures are in pixels from the top left corner. */
export const figureSchema = z.object({
  shape: z.enum(['line', 'polygon', 'rectangle', 'circle', 'oval', 'point', 'arc', 'text', 'image']),
  /** x, y, x, y…: the corners of a line or polygon, else the top left and bottom right of the figure's box. */
  points: z.array(z.number()),
  fill: z.optional(colorSchema),
  stroke: z.optional(colorSchema),
  /** Of the stroke; 1 when absent. */
  width: z.optional(z.number()),
  /** In degrees, anticlockwise from three o'clock. */
  arc: z.optional(z.object({ start: z.number(), extent: z.number(), style: z.enum(['pieslice', 'chord', 'arc']) })),
  /** Text has one point. `anchor` is the part of the text that lies on it, from [0, 0] (top left) to [1, 1]. */
  label: z.optional(z.object({ text: z.string(), font: fontSchema, anchor: pointSchema, angle: z.number() })),
  image: z.optional(pictureSchema),
});
export type Figure = z.infer<typeof figureSchema>;

export const seriesSchema = z.object({
  type: z.enum(['line', 'scatter', 'bar', 'histogram']),
  /** For bars, the middle of each. */
  xs: z.array(z.number()),
  /** `null` leaves a gap. */
  ys: z.array(z.nullable(z.number())),
  label: z.optional(z.string()),
  color: colorSchema,
  /** Of a line in pixels, or of a bar in the units of `xs`. */
  width: z.number(),
  dash: z.optional(z.enum(['solid', 'dashed', 'dotted', 'dashdot'])),
  marker: z.optional(z.enum(['circle', 'square', 'triangle', 'diamond', 'plus', 'cross', 'star'])),
  /** Across, in pixels. */
  markerSize: z.optional(z.number()),
});
export type Series = z.infer<typeof seriesSchema>;

const axisSchema = z.partial(z.object({ label: z.string(), from: z.number(), to: z.number(), grid: z.boolean() }));
export type Axis = z.infer<typeof axisSchema>;

export const plotSchema = z.object({
  title: z.optional(z.string()),
  x: axisSchema,
  y: axisSchema,
  /** Names shown in place of the x values 0, 1, 2… */
  categories: z.array(z.string()),
  /** The side of the plot that the legend is on. */
  legend: z.optional(z.enum(['top', 'right', 'bottom', 'left'])),
  series: z.array(seriesSchema),
});
export type Plot = z.infer<typeof plotSchema>;

export const drawingProps = {
  /** A stock of figures, which only `placements` puts on show. So moving or deleting one sends no figure again. */
  figures: z.array(figureSchema),
  /** Three numbers for each figure on show, back to front: its index in `figures`, and how far right and down it has moved. */
  placements: z.array(z.number()),
  /** A graph's own point (x, y) is at the pixel `origin + scale * (x, y)`. */
  coordinates: z.object({ origin: pointSchema, scale: pointSchema }),
  /** The pixel of a graph at which the text entry in its `rows` stands. */
  entryAt: pointSchema,
  plot: plotSchema,
  image: pictureSchema,
  /** The one frame of an animated GIF to show, counted round and round. Without it, the GIF plays by itself. */
  frame: z.int(),
  /** What a picture shows, for someone who cannot see it. */
  description: z.string(),
  /** The samples of a theme gallery, and how many go in a row. */
  gallery: z.object({ columns: z.int(), themes: z.array(z.object({ name: z.string(), palette: paletteSchema })) }),
};
