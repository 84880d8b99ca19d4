import * as v from 'valibot';
import { finiteSchema } from './numbers';

/** `#rrggbb` or `#rrggbbaa`. The library resolves names, so the view never parses a colour. */
export const colorSchema = v.pipe(v.string(), v.regex(/^#[0-9a-f]{6}([0-9a-f]{2})?$/));
export const pointSchema = v.strictTuple([finiteSchema, finiteSchema]);
export type Point = v.InferOutput<typeof pointSchema>;

export const fontSchema = v.partial(
  v.object({
    family: v.string(),
    /** In points. */
    size: finiteSchema,
    bold: v.boolean(),
    italic: v.boolean(),
    underline: v.boolean(),
    overstrike: v.boolean(),
  }),
);
export type Font = v.InferOutput<typeof fontSchema>;

/** The colours a window gives its elements. An element's own `color` and `background` win. */
export const paletteSchema = v.object({
  background: colorSchema,
  text: colorSchema,
  inputBackground: colorSchema,
  inputText: colorSchema,
  buttonBackground: colorSchema,
  buttonText: colorSchema,
  /** Slider thumbs, progress bars, selections and focus rings. */
  accent: colorSchema,
  /** The groove of a slider or a progress bar. */
  trough: colorSchema,
  /** In place of `trough`, for sliders alone. */
  sliderTrough: v.optional(colorSchema),
  /** Behind every Text. Without it, a Text shows what it stands on. */
  textBackground: v.optional(colorSchema),
});
export type Palette = v.InferOutput<typeof paletteSchema>;

/** A picture that is wholly in the message, and the size to show it at, in pixels. */
export const pictureSchema = v.object({
  url: v.pipe(v.string(), v.regex(/^data:image\/(png|gif|jpeg|svg\+xml);base64,[\w+/=]*$/)),
  size: pointSchema,
});
export type Picture = v.InferOutput<typeof pictureSchema>;
