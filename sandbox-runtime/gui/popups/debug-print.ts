import { Multiline, type MultilineElement } from '../elements/multiline';
import { PRINT_READERS, type PrintOptions, printout, splitPrintArguments } from '../elements/printing';
import { redrawNowAndThen } from '../elements/redraw';
import * as read from '../options/readers';
import type { Parsed, Readers } from '../options/signature';
import type { Size } from '../options/types';
import { place, type WindowOptions } from '../window/options';
import { buttonRow, Dialog } from './dialog';

export interface DebugPrintOptions
  extends
    PrintOptions,
    Pick<WindowOptions, 'location' | 'relativeLocation' | 'keepOnTop' | 'noTitlebar' | 'grabAnywhere' | 'resizable'> {
  /** `[width, height]` of the text in characters and lines, when the window opens. */
  size?: Size;
  /** Leave out the Quit button. */
  noButton?: boolean;
  /** `false` makes `console.log` print in the debug window too, from now on. */
  doNotRerouteStdout?: boolean;
  /** What `console.log` sends to the debug window goes to the output pane as well. */
  echoStdout?: boolean;
  /** Empty the window first. */
  eraseAll?: boolean;
  /** With `await`, wait until the user has closed the debug window. */
  wait?: boolean;
  /** Another name for `wait`. */
  blocking?: boolean;
}

const READERS = {
  ...PRINT_READERS,
  location: place,
  relativeLocation: place,
  keepOnTop: read.flag,
  noTitlebar: read.flag,
  grabAnywhere: read.flag,
  resizable: read.flag,
  size: read.extent,
  noButton: read.flag,
  doNotRerouteStdout: read.flag,
  echoStdout: read.flag,
  eraseAll: read.flag,
  wait: read.flag,
  blocking: read.flag,
} satisfies Readers<DebugPrintOptions>;

interface DebugWindow {
  dialog: Dialog;
  box: MultilineElement;
  closed: Promise<unknown>;
}

/** Windows are kept in sight, so this is the bottom left corner of any desktop. */
const OUT_OF_THE_WAY: [number, number] = [0, 100_000];

let debugWindow: DebugWindow | undefined;

function open(options: Parsed<typeof READERS>): DebugWindow {
  const { size = [40, 6], resizable = true, relativeLocation, keepOnTop, noTitlebar, grabAnywhere } = options;
  const { location = relativeLocation ? undefined : OUT_OF_THE_WAY } = options;
  const box = Multiline({
    key: '-DEBUG-',
    size,
    writeOnly: true,
    expandX: true,
    expandY: true,
    echoStdoutStderr: options.echoStdout,
  });
  const look = { modal: false, passive: true, location, relativeLocation, keepOnTop, noTitlebar, grabAnywhere };
  const dialog = new Dialog('Debug Window', options.noButton ? [[box]] : [[box], buttonRow(['Quit'])], look, {
    resizable,
  });
  return { dialog, box, closed: dialog.once() };
}

/**
 * Prints as `console.log` does, but in a window of its own and in any colour. The window opens when it is first needed.
 *
 * @example
 * sg.Print('Starting');
 * sg.Print('Something looks wrong:', [1, NaN], { colors: 'white on firebrick' });
 */
export function Print(
  ...args: [...things: unknown[], options: DebugPrintOptions & ({ wait: true } | { blocking: true })]
): Promise<void>;
export function Print(...args: [...things: unknown[], options: DebugPrintOptions] | unknown[]): void;
export function Print(...args: unknown[]): Promise<void> | void {
  const [things, options] = splitPrintArguments('Print', args, READERS);
  if (!debugWindow || debugWindow.dialog.state.closed) debugWindow = open(options);
  const { box, closed } = debugWindow;
  if (options.doNotRerouteStdout === false) box.rerouteStdoutToHere();
  if (options.eraseAll) box.update('');
  box.write(printout(things, options));
  redrawNowAndThen();
  return options.wait || options.blocking ? closed.then(() => undefined) : undefined;
}

/**
 * Closes the window that `Print` opened.
 *
 * @example
 * sg.Print('Gone in two seconds');
 * await sg.sleep(2000);
 * sg.easyPrintClose();
 */
export function easyPrintClose(): void {
  debugWindow?.dialog.close();
}

export { Print as easyPrint, Print as eprint, easyPrintClose as PrintClose };
