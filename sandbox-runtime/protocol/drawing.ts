import * as v from 'valibot';
import { colorSchema, fontSchema, paletteSchema, pictureSchema, pointSchema } from './appearance';
import { finiteSchema, integerSchema } from './numbers';

/** Something drawn on a graph or canvas. All its measures are in pixels from the top left corner. */
export const figureSchema = v.object({
  shape: v.picklist(['line', 'polygon', 'rectangle', 'circle', 'oval', 'point', 'arc', 'text', 'image']),
  /** x, y, x, y…: the corners of a line or polygon, else the top left and bottom right of the figure's box. */
  points: v.array(finiteSchema),
  fill: v.optional(colorSchema),
  stroke: v.optional(colorSchema),
  /** Of the stroke; 1 when absent. */
  width: v.optional(finiteSchema),
  /** In degrees, anticlockwise from three o'clock. */
  arc: v.optional(
    v.object({ start: finiteSchema, extent: finiteSchema, style: v.picklist(['pieslice', 'chord', 'arc']) }),
  ),
  /** Text has one point. `anchor` is the part of the text that lies on it, from [0, 0] (top left) to [1, 1]. */
  label: v.optional(v.object({ text: v.string(), font: fontSchema, anchor: pointSchema, angle: finiteSchema })),
  image: v.optional(pictureSchema),
});
export type Figure = v.InferOutput<typeof figureSchema>;

export const seriesSchema = v.object({
  type: v.picklist(['line', 'scatter', 'bar', 'histogram']),
  /** For bars, the middle of each. */
  xs: v.array(finiteSchema),
  /** `null` leaves a gap. */
  ys: v.array(v.nullable(finiteSchema)),
  label: v.optional(v.string()),
  color: colorSchema,
  /** Of a line in pixels, or of a bar in the units of `xs`. */
  width: finiteSchema,
  dash: v.optional(v.picklist(['solid', 'dashed', 'dotted', 'dashdot'])),
  marker: v.optional(v.picklist(['circle', 'square', 'triangle', 'diamond', 'plus', 'cross', 'star'])),
  /** Across, in pixels. */
  markerSize: v.optional(finiteSchema),
});
export type Series = v.InferOutput<typeof seriesSchema>;

const axisSchema = v.partial(v.object({ label: v.string(), from: finiteSchema, to: finiteSchema, grid: v.boolean() }));
export type Axis = v.InferOutput<typeof axisSchema>;

export const plotSchema = v.object({
  title: v.optional(v.string()),
  x: axisSchema,
  y: axisSchema,
  /** Names shown in place of the x values 0, 1, 2… */
  categories: v.array(v.string()),
  /** The side of the plot that the legend is on. */
  legend: v.optional(v.picklist(['top', 'right', 'bottom', 'left'])),
  series: v.array(seriesSchema),
});
export type Plot = v.InferOutput<typeof plotSchema>;

export const drawingProps = {
  /** A stock of figures, which only `placements` puts on show. So moving or deleting one sends no figure again. */
  figures: v.array(figureSchema),
  /** Three numbers for each figure on show, back to front: its index in `figures`, and how far right and down it has moved. */
  placements: v.array(finiteSchema),
  /** A graph's own point (x, y) is at the pixel `origin + scale * (x, y)`. */
  coordinates: v.object({ origin: pointSchema, scale: pointSchema }),
  /** The pixel of a graph at which the text entry in its `rows` stands. */
  entryAt: pointSchema,
  plot: plotSchema,
  image: pictureSchema,
  /** The one frame of an animated GIF to show, counted round and round. Without it, the GIF plays by itself. */
  frame: integerSchema,
  /** What a picture shows, for someone who cannot see it. */
  description: v.string(),
  /** The samples of a theme gallery, and how many go in a row. */
  gallery: v.object({
    columns: integerSchema,
    themes: v.array(v.object({ name: v.string(), palette: paletteSchema })),
  }),
};
