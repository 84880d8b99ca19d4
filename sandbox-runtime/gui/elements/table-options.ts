import { joinCells } from '../../protocol/cells';
import type { TableColumn } from '../../protocol/controls';
import type { Props } from '../../protocol/props';
import { display } from '../kernel/inspect';
import type { Key } from '../keys';
import { ELEMENT_READERS, type ElementOptions, STYLE_READERS, type StyleOptions } from '../options/common';
import { font } from '../options/font';
import * as read from '../options/readers';
import type { Parsed, Readers } from '../options/signature';
import type { Color, ColorPair, FontSpec, Justification, Size } from '../options/types';
import { type SelectMode, selectMode } from './selection';

/** The options that Table and Tree share. */
export interface ColumnsOptions<K extends Key = Key> extends ElementOptions<K>, StyleOptions {
  /** The title of each column. */
  headings?: readonly unknown[];
  /** How many rows are in sight. The others scroll. Usually 10. */
  numRows?: number;
  /** `[width, height]` in characters and rows. Usually it is as wide as its columns. */
  size?: Size;
  /** `true` or `false` for each column: whether to show it. */
  visibleColumnMap?: readonly boolean[];
  /** The width of each column, in characters. */
  colWidths?: readonly number[];
  /** `false` gives each column the width `defColWidth`, rather than fitting its contents. */
  autoSizeColumns?: boolean;
  /** The width of a column that is not fitted, in characters. Usually 10. */
  defColWidth?: number;
  /** The most characters that a fitted column grows to. Usually 20. */
  maxColWidth?: number;
  /** Where the text sits in every column. Usually numbers are on the right, and the rest on the left. */
  justification?: Justification;
  /** Where the text sits, for each column. */
  colsJustification?: readonly Justification[];
  /** The height of a row, in pixels. */
  rowHeight?: number;
  /** How many rows can be chosen at once. Usually several, with Ctrl or Shift. */
  selectMode?: SelectMode;
  /** Make choosing a row an event. */
  enableEvents?: boolean;
  /** An older name for `enableEvents`. */
  changeSubmits?: boolean;
  /** Make Enter, or a double click on a row, an event. */
  bindReturnKey?: boolean;
  /** A right click chooses the row too, so that a right-click menu knows which row is meant. */
  rightClickSelects?: boolean;
  /** `true` greys it out, and it ignores the user. */
  disabled?: boolean;
  /** The colour behind every other row. */
  alternatingRowColor?: Color;
  /** The colours of the chosen rows: `'white on navy'` or `['white', 'navy']`. */
  selectedRowColors?: ColorPair;
  /** The colour of the headings. */
  headerTextColor?: Color;
  /** The colour behind the headings. */
  headerBackgroundColor?: Color;
  /** The font of the headings. */
  headerFont?: FontSpec;
  /** `true` never scrolls sideways. Usually it does when the columns do not fit. */
  verticalScrollOnly?: boolean;
  /** Hide the scroll bar. The wheel and the arrow keys still scroll. */
  hideVerticalScroll?: boolean;
  /** The width of the border, in pixels. */
  borderWidth?: number;
}

/** @internal */
export const COLUMNS_READERS = {
  ...ELEMENT_READERS,
  ...STYLE_READERS,
  headings: read.listOf(read.text),
  numRows: read.number,
  visibleColumnMap: read.listOf(read.flag),
  colWidths: read.listOf(read.number),
  autoSizeColumns: read.flag,
  defColWidth: read.number,
  maxColWidth: read.number,
  justification: read.justification,
  colsJustification: read.listOf(read.justification),
  rowHeight: read.number,
  selectMode,
  enableEvents: read.flag,
  bindReturnKey: read.flag,
  rightClickSelects: read.flag,
  disabled: read.flag,
  alternatingRowColor: read.color,
  selectedRowColors: read.colorPair,
  headerTextColor: read.color,
  headerBackgroundColor: read.color,
  headerFont: font,
  verticalScrollOnly: read.flag,
  hideVerticalScroll: read.flag,
  borderWidth: read.number,
} satisfies Readers<ColumnsOptions>;

type Options = Parsed<typeof COLUMNS_READERS>;

/** @internal */
export function columnsProps(options: Options): Props {
  return {
    size: [options.size?.[0] ?? null, options.numRows ?? options.size?.[1] ?? 10],
    selectMode: options.selectMode ?? 'extended',
    rowHeight: options.rowHeight,
    rightClickSelects: options.rightClickSelects,
    stripe: options.alternatingRowColor,
    selectedColors: options.selectedRowColors,
    headingLook: {
      color: options.headerTextColor,
      background: options.headerBackgroundColor,
      font: options.headerFont,
    },
    scrolls: options.verticalScrollOnly ? 'vertical' : 'both',
    noScrollbar: options.hideVerticalScroll,
    borderWidth: options.borderWidth,
  };
}

const cellText = (cell: unknown): string =>
  typeof cell === 'string' ? cell : typeof cell === 'number' ? String(cell) : display(cell ?? '');

/** @internal Turns rows of data into the text and the columns that are shown. */
export class Columns {
  /** For each column that is shown, its index in the data. */
  shown: number[] = [];
  /** Fitted columns grow but never shrink, so that filtering a table does not shake the window. */
  private readonly widths: number[] = [];

  constructor(private readonly options: Options) {}

  /** A tree's `labels` go before the cells of their rows. */
  lay(rows: readonly (readonly unknown[])[], labels?: string[]): { columns: TableColumn[]; cells: string[] } {
    const { headings, visibleColumnMap = [], colsJustification = [], justification } = this.options;
    const count = headings?.length ?? rows.reduce((most, row) => Math.max(most, row.length), 0);
    this.shown = Array.from({ length: count }, (_, index) => index).filter(
      (index) => visibleColumnMap[index] !== false,
    );
    const longest = this.shown.map((index) => headings?.[index]?.length ?? 0);
    const cells = rows.map((row, at) => {
      const texts = this.shown.map((index, position) => {
        const text = cellText(row[index]);
        longest[position] = Math.max(longest[position] ?? 0, text.length);
        return text;
      });
      return joinCells(labels ? [labels[at] ?? '', ...texts] : texts);
    });
    const columns = this.shown.map((index, position): TableColumn => {
      const heading = headings?.[index] ?? '';
      const sample = rows.find((row) => (row[index] ?? '') !== '')?.[index];
      return {
        heading,
        width: this.widthOf(index, longest[position] ?? 0),
        justify: colsJustification[index] ?? justification ?? (typeof sample === 'number' ? 'right' : 'left'),
      };
    });
    return { columns, cells };
  }

  private widthOf(index: number, longest: number): number {
    const { colWidths = [], autoSizeColumns = true, defColWidth = 10, maxColWidth = 20 } = this.options;
    const fixed = colWidths[index] ?? (autoSizeColumns ? undefined : defColWidth);
    return fixed ?? (this.widths[index] = Math.max(this.widths[index] ?? 1, Math.min(maxColWidth, longest)));
  }
}
