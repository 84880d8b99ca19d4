import * as z from 'zod/mini';

/** `#rrggbb` or `#rrggbbaa`. The library resolves names, so the view never parses a colour. */
export const colorSchema = z.string().check(z.regex(/^#[0-9a-f]{6}([0-9a-f]{2})?$/));
export const pointSchema = z.tuple([z.number(), z.number()]);
export type Point = z.infer<typeof pointSchema>;

export const fontSchema = z.partial(
  z.object({
    family: z.string(),
    /** In points. */
    size: z.number(),
    bold: z.boolean(),
    italic: z.boolean(),
    underline: z.boolean(),
    overstrike: z.boolean(),
  }),
);
export type Font = z.infer<typeof fontSchema>;

/** The colours a window gives its elements. An element's own `color` and `background` win. */
export const paletteSchema = z.object({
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
  sliderTrough: z.optional(colorSchema),
  /** Behind every Text. Without it, a Text shows what it stands on. */
  textBackground: z.optional(colorSchema),
});
export type Palette = z.infer<typeof paletteSchema>;

/** A picture that is wholly in the message, and the size to show it at, in pixels. */
export const pictureSchema = z.object({
  url: z.string().check(z.regex(/^data:image\/(png|gif|jpeg|svg\+xml);base64,[\w+/=]*$/)),
  size: pointSchema,
});
export type Picture = z.infer<typeof pictureSchema>;
