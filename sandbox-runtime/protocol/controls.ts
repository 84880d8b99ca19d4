import * as z from 'zod/mini';
import { colorSchema, fontSchema, pictureSchema, pointSchema } from './appearance';

const justifySchema = z.enum(['left', 'center', 'right']);
const colorsSchema = z.partial(z.object({ color: colorSchema, background: colorSchema }));
export type Colors = z.infer<typeof colorsSchema>;

const lookSchema = z.partial(z.extend(colorsSchema, { font: fontSchema }));
export type Look = z.infer<typeof lookSchema>;

/** A stretch of `value` with looks of its own. Runs come in order and do not overlap. */
const runSchema = z.extend(lookSchema, { from: z.int(), to: z.int(), justify: z.optional(justifySchema) });
export type TextRun = z.infer<typeof runSchema>;

const columnSchema = z.object({
  heading: z.string(),
  /** In characters. */
  width: z.number(),
  justify: justifySchema,
});
export type TableColumn = z.infer<typeof columnSchema>;

/** `sticky` names the sides of its cell that the child touches, by the letters n, s, e and w. */
const placeSchema = z.object({ column: z.int(), columnSpan: z.int(), rowSpan: z.int(), sticky: z.string() });
export type GridPlace = z.infer<typeof placeSchema>;

const isTextRow = (row: unknown): boolean => Array.isArray(row) && row.every((cell) => typeof cell === 'string');

/** The props of sliders, lists, tables, long texts and containers. */
export const elementProps = {
  /** A slider numbers its track at this interval. */
  tickInterval: z.number(),
  /** A slider does not show its position as a number. */
  noNumber: z.boolean(),
  /** In place of the palette's: the filled part of a bar, or the mark of a checkbox. */
  accent: colorSchema,
  /** In place of the palette's: the groove of a slider or a progress bar. */
  trough: colorSchema,
  /** The colours of a chosen item, row or tab, or of selected text. */
  selectedColors: colorsSchema,
  /** The look of a table's headings, a frame's title, a tab's title or the arrows of a combo box or a spinner. */
  headingLook: lookSchema,
  /** The colours of single items or rows. The last entry for a row wins. */
  rowColors: z.array(z.extend(colorsSchema, { row: z.int() })),
  /** The background of every other row. */
  stripe: colorSchema,
  /** In pixels. */
  rowHeight: z.number(),
  /** Which ways the content can scroll. */
  scrolls: z.enum(['vertical', 'both']),
  noScrollbar: z.boolean(),
  /**
   * Each time it is set, the content scrolls: to put a row at the top, or a fraction of the way down. With `ifAtEnd`,
   * it does so only if the user has not scrolled back.
   */
  scrollTo: z.union([z.object({ row: z.int() }), z.object({ fraction: z.number(), ifAtEnd: z.optional(z.boolean()) })]),
  /** Each time it is set, the characters of a field from here to there are selected. Two equal ends place the caret. */
  textSelection: pointSchema,
  /** Radio buttons with the same number are one group. */
  group: z.int(),
  /** Shown while a field is empty. */
  placeholder: z.string(),
  /** Only the program writes in it. */
  log: z.boolean(),
  runs: z.array(runSchema),
  /** Enter adds no line break, unless Shift is held. */
  enterSubmits: z.boolean(),
  /** The first is a tree's own column. */
  columns: z.array(columnSchema),
  /** The text of a table or tree, row by row. Checked in place: a copy of 100,000 rows would delay the first paint. */
  cells: z.custom<string[][]>((rows) => Array.isArray(rows) && rows.every(isTextRow)),
  /** A table numbers its rows from here, in a column that a `select` calls -1. */
  firstRowNumber: z.number(),
  rightClickSelects: z.boolean(),
  /** A click on a heading is reported, as a `select` of row -1. */
  clickableHeadings: z.boolean(),
  /** How deep each row of a tree lies. A row owns the deeper rows that follow it. */
  depths: z.array(z.int()),
  /** The rows of a tree whose branches are open. */
  expanded: z.array(z.int()),
  /** The different pictures of a tree, and for each row the index of its own, or -1. */
  icons: z.object({ stock: z.array(pictureSchema), ofRows: z.array(z.int()) }),
  /** A button reports `hold` for as long as it is down. */
  realtime: z.boolean(),
  /** The colours of a button under the pointer. */
  hoverColors: colorsSchema,
  /** The colours of a disabled control. */
  disabledColors: colorsSchema,
  /** The side on which a frame has its title, or a tab group its tabs, and where along that side. */
  titleSide: z.enum(['top', 'bottom', 'left', 'right']),
  titleAlign: z.enum(['start', 'center', 'end']),
  /** Where the element's row sits in the width of its container. */
  rowJustify: justifySchema,
  /** Where each child of a grid lies, as in `rows`. */
  places: z.array(z.array(placeSchema)),
  /** How a grid's columns share spare width. */
  weights: z.array(z.number()),
  /** The thickness of the bars between the parts of a pane, in pixels. */
  handleSize: z.number(),
  noHandle: z.boolean(),
  /** While it is hidden, it leaves a gap. */
  keepsRoom: z.boolean(),
};
