import type { Colors } from '../../protocol/controls';
import type { Props } from '../../protocol/props';
import type { Key, Loose } from '../keys';
import { type MenuDefinition, popupMenu } from '../menus/definition';
import { font } from './font';
import * as read from './readers';
import type { Parsed, Readers } from './signature';
import type { Color, FontSpec, Padding, Size } from './types';

/** The options of every element. */
export interface ElementOptions<K extends Key = Key> {
  /** The element's name in `window[key]`, in `values[key]` and in its events. */
  key?: K;
  /** Short for `key`. */
  k?: K;
  /** `false` hides the element until `update({ visible: true })`. */
  visible?: boolean;
  /** Space around the element, in pixels. */
  pad?: Padding;
  /** Short for `pad`. */
  p?: Padding;
  /** Text shown while the pointer rests on the element. */
  tooltip?: string;
  /** Stretch to fill the spare width of the row. */
  expandX?: boolean;
  /** Stretch to fill the spare height. */
  expandY?: boolean;
  /** The menu that a right click opens: `['', ['Cut', 'Copy']]`. The chosen item is the event. */
  rightClickMenu?: MenuDefinition;
  /** Anything of your own that you want to keep with the element. */
  metadata?: Loose;
}

export const ELEMENT_READERS = {
  key: read.key,
  visible: read.flag,
  pad: read.padding,
  tooltip: read.text,
  expandX: read.flag,
  expandY: read.flag,
  rightClickMenu: popupMenu,
  metadata: read.anything,
} satisfies Readers<ElementOptions>;

/** The looks of an element that shows text. */
export interface StyleOptions {
  /** `[width, height]` in characters and lines. */
  size?: Size;
  /** Short for `size`. */
  s?: Size;
  /** The typeface, size and style of the text. */
  font?: FontSpec;
  /** The colour of the text, in place of the theme's. */
  textColor?: Color;
  /** The colour behind the text, in place of the theme's. */
  backgroundColor?: Color;
}

export const STYLE_READERS = {
  size: read.extent,
  font,
  textColor: read.color,
  backgroundColor: read.color,
} satisfies Readers<StyleOptions>;

/** The options of an element that the user can change. */
export interface ControlOptions {
  /** Make `read` return as soon as the user changes the element, with its key as the event. */
  enableEvents?: boolean;
  /** An older name for `enableEvents`. */
  changeSubmits?: boolean;
  /** `true` greys the element out, and it ignores the user. */
  disabled?: boolean;
  /**
   * Remember the element's value between runs, in the user settings under its key. Give the value to start with the
   * first time, and call `window.settingsSave(values)` to save.
   */
  setting?: Loose;
}

export const CONTROL_READERS = {
  enableEvents: read.flag,
  disabled: read.flag,
  setting: read.anything,
} satisfies Readers<ControlOptions>;

/** What `update` can change on every element. */
export interface UpdateOptions {
  /** Show or hide the element. It keeps its place in the layout. */
  visible?: boolean;
}

export const UPDATE_READERS = { visible: read.flag } satisfies Readers<UpdateOptions>;

/** What `update` can change on an element that shows text. */
export interface StyleUpdate extends UpdateOptions, Pick<StyleOptions, 'font' | 'textColor' | 'backgroundColor'> {}

export const STYLE_UPDATE_READERS = {
  ...UPDATE_READERS,
  font,
  textColor: read.color,
  backgroundColor: read.color,
} satisfies Readers<StyleUpdate>;

export type CommonOptions = Parsed<typeof ELEMENT_READERS & typeof STYLE_READERS & typeof CONTROL_READERS>;

/** The props for whichever of the shared options were given, to a constructor or to `update`. */
export function commonProps(options: CommonOptions): Props {
  const { visible, pad, tooltip, expandX, expandY, size, font, textColor, backgroundColor, disabled } = options;
  const hidden = visible === undefined ? undefined : !visible;
  return {
    hidden,
    pad,
    tooltip,
    expandX,
    expandY,
    size,
    font,
    color: textColor,
    background: backgroundColor,
    disabled,
    contextMenu: options.rightClickMenu?.items,
  };
}

/** A pair of colours as a prop, or nothing if neither was given. */
export const colors = (color?: string, background?: string): Colors | undefined =>
  (color ?? background) ? { color, background } : undefined;
