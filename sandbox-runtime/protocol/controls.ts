import * as v from 'valibot';
import { colorSchema, fontSchema, pictureSchema, pointSchema } from './appearance';
import { finiteSchema, integerSchema } from './numbers';

const justifySchema = v.picklist(['left', 'center', 'right']);
const colorsSchema = v.partial(v.object({ color: colorSchema, background: colorSchema }));
export type Colors = v.InferOutput<typeof colorsSchema>;

export const lookSchema = v.partial(v.object({ ...colorsSchema.entries, font: fontSchema }));
export type Look = v.InferOutput<typeof lookSchema>;

/** A stretch of `value` with looks of its own. Runs come in order and do not overlap. */
const runSchema = v.object({
  ...lookSchema.entries,
  from: integerSchema,
  to: integerSchema,
  justify: v.optional(justifySchema),
});
export type TextRun = v.InferOutput<typeof runSchema>;

const columnSchema = v.object({
  heading: v.string(),
  /** In characters. */
  width: finiteSchema,
  justify: justifySchema,
});
export type TableColumn = v.InferOutput<typeof columnSchema>;

/** `sticky` names the sides of its cell that the child touches, by the letters n, s, e and w. */
const placeSchema = v.object({
  column: integerSchema,
  columnSpan: integerSchema,
  rowSpan: integerSchema,
  sticky: v.string(),
});
export type GridPlace = v.InferOutput<typeof placeSchema>;

/** The props of sliders, lists, tables, long texts and containers. */
export const elementProps = {
  /** A slider numbers its track at this interval. */
  tickInterval: finiteSchema,
  /** A slider does not show its position as a number. */
  noNumber: v.boolean(),
  /** In place of the palette's: the filled part of a bar, or the mark of a checkbox. */
  accent: colorSchema,
  /** In place of the palette's: the groove of a slider or a progress bar. */
  trough: colorSchema,
  /** The colours of a chosen item, row or tab, or of selected text. */
  selectedColors: colorsSchema,
  /** The look of a table's headings, a frame's title, a tab's title or the arrows of a combo box or a spinner. */
  headingLook: lookSchema,
  /** The colours of single items or rows. The last entry for a row wins. */
  rowColors: v.array(v.object({ ...colorsSchema.entries, row: integerSchema })),
  /** The background of every other row. */
  stripe: colorSchema,
  /** In pixels. */
  rowHeight: finiteSchema,
  /** Which ways the content can scroll. */
  scrolls: v.picklist(['vertical', 'both']),
  noScrollbar: v.boolean(),
  /**
   * Each time it is set, the content scrolls: to put a row at the top, or a fraction of the way down. With `ifAtEnd`,
   * it does so only if the user has not scrolled back.
   */
  scrollTo: v.union([
    v.object({ row: integerSchema }),
    v.object({ fraction: finiteSchema, ifAtEnd: v.optional(v.boolean()) }),
  ]),
  /** Each time it is set, the characters of a field from here to there are selected. Two equal ends place the caret. */
  textSelection: pointSchema,
  /** Radio buttons with the same number are one group. */
  group: integerSchema,
  /** Shown while a field is empty. */
  placeholder: v.string(),
  /** Only the program writes in it. */
  log: v.boolean(),
  runs: v.array(runSchema),
  /** Enter adds no line break, unless Shift is held. */
  enterSubmits: v.boolean(),
  /** The first is a tree's own column. */
  columns: v.array(columnSchema),
  /** The rows of a table or tree, each made by `joinCells`. Checked in place: a copy of 100,000 rows would delay the first paint. */
  cells: v.custom<string[]>((rows) => Array.isArray(rows) && rows.every((row) => typeof row === 'string')),
  /** A table numbers its rows from here, in a column that a `select` calls -1. */
  firstRowNumber: finiteSchema,
  rightClickSelects: v.boolean(),
  /** A click on a heading is reported, as a `select` of row -1. */
  clickableHeadings: v.boolean(),
  /** How deep each row of a tree lies. A row owns the deeper rows that follow it. */
  depths: v.array(integerSchema),
  /** The rows of a tree whose branches are open. */
  expanded: v.array(integerSchema),
  /** The different pictures of a tree, and for each row the index of its own, or -1. */
  icons: v.object({ stock: v.array(pictureSchema), ofRows: v.array(integerSchema) }),
  /** A button reports `hold` for as long as it is down. */
  realtime: v.boolean(),
  /** The colours of a button under the pointer. */
  hoverColors: colorsSchema,
  /** The colours of a disabled control. */
  disabledColors: colorsSchema,
  /** The side on which a frame has its title, or a tab group its tabs, and where along that side. */
  titleSide: v.picklist(['top', 'bottom', 'left', 'right']),
  titleAlign: v.picklist(['start', 'center', 'end']),
  /** Where the element's row sits in the width of its container. */
  rowJustify: justifySchema,
  /** Where each child of a grid lies, as in `rows`. */
  places: v.array(v.array(placeSchema)),
  /** How a grid's columns share spare width. */
  weights: v.array(finiteSchema),
  /** The thickness of the bars between the parts of a pane, in pixels. */
  handleSize: finiteSchema,
  noHandle: v.boolean(),
  /** While it is hidden, it leaves a gap. */
  keepsRoom: v.boolean(),
};
