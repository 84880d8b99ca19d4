import { GuiError } from '../kernel/errors';
import * as read from '../options/readers';
import { type Reader, type Readers, signature } from '../options/signature';
import type { Color, Size } from '../options/types';
import { changePalette } from '../themes/current';
import { place, SHARED_WINDOW_READERS, type SharedWindowOptions, type WindowSettings } from './options';

export interface GlobalOptions extends SharedWindowOptions {
  /** The `size` of every Input and Multiline that has none of its own. */
  elementSize?: Size;
  /** The `size` of the buttons when `autoSizeButtons` is `false`. */
  buttonElementSize?: Size;
  /** The `borderWidth` of every button and field that has none of its own. */
  borderWidth?: number;
  /** The colour of words on the window's background. */
  textColor?: Color;
  /** The colour of what is typed in fields. */
  inputTextColor?: Color;
  /** The colour behind what is typed in fields. */
  inputElementsBackgroundColor?: Color;
  /** The colour behind texts, checkboxes, radio buttons, columns and frames. */
  elementBackgroundColor?: Color;
  /** `[x, y]` at which windows open. */
  windowLocation?: readonly (number | null)[];
  /** How many milliseconds the pointer rests on an element before its tooltip shows. */
  tooltipTime?: number;
  /** Only `true`: errors always go to the output pane, never to a popup. */
  suppressErrorPopups?: true;
  /** Only `true`: a misspelt key is never taken for another. */
  suppressKeyGuessing?: true;
  /** Only `false`: a misspelt key is always an error. */
  suppressRaiseKeyErrors?: false;
}

/** For an option of which only one value describes how simplegui works. */
const only =
  (allowed: boolean, reason: string): Reader<undefined> =>
  (value, what) => {
    if (read.flag(value, what) !== allowed) throw new GuiError(`${what} can only be ${allowed}.`, { hint: reason });
  };

const parse = signature('setOptions', [], {
  ...SHARED_WINDOW_READERS,
  elementSize: read.extent,
  buttonElementSize: read.extent,
  borderWidth: read.number,
  textColor: read.color,
  inputTextColor: read.color,
  inputElementsBackgroundColor: read.color,
  elementBackgroundColor: read.color,
  windowLocation: place,
  tooltipTime: read.number,
  suppressErrorPopups: only(true, 'Errors always go to the output pane.'),
  suppressKeyGuessing: only(true, 'A misspelt key is never taken for another; the error names the nearest one.'),
  suppressRaiseKeyErrors: only(false, 'To look for a key that may be missing, use window.findElement(key, true).'),
} satisfies Readers<GlobalOptions>);

let chosen: ReturnType<typeof parse> = {};

/** @internal */
export function withGlobalOptions(own: WindowSettings): WindowSettings {
  return {
    ...chosen,
    defaultElementSize: chosen.elementSize,
    defaultButtonElementSize: chosen.buttonElementSize,
    borderDepth: chosen.borderWidth,
    ...own,
    location: own.location ?? chosen.windowLocation,
  };
}

/**
 * Sets options for every window that is made from now on, popups included. A window's own options still win.
 * Colours that a theme has are changed in the theme, and so last until the next call of `theme`.
 *
 * @example
 * sg.setOptions({ font: 'Any 14', elementPadding: [10, 6] });
 * await sg.Window('setOptions', [[sg.Text('Larger words'), sg.Button('OK')]]).read({ close: true });
 */
export function setOptions(options: GlobalOptions): void;
export function setOptions(...args: unknown[]): void {
  const { backgroundColor, textColor, inputTextColor, inputElementsBackgroundColor, buttonColor, ...rest } =
    parse(args);
  chosen = { ...chosen, ...rest };
  changePalette({
    background: backgroundColor,
    text: textColor,
    inputText: inputTextColor,
    inputBackground: inputElementsBackgroundColor,
    buttonText: buttonColor?.color,
    buttonBackground: buttonColor?.background,
  });
}
