import { PRINT_READERS, type PrintOptions, printout, splitPrintArguments } from './elements/printing';
import { TextBoxElement } from './elements/text-box';
import { GuiError } from './kernel/errors';
import { brief } from './kernel/inspect';
import { write } from './kernel/output';
import { warn } from './kernel/problems';
import type { Key, Loose } from './keys';
import * as read from './options/readers';
import type { Reader } from './options/signature';
import type { Printable } from './options/types';
import type { WindowState } from './window/state';
import { STATE } from './window/window';

export interface CprintOptions extends PrintOptions {
  /** Print in another window this once. */
  window?: Loose;
  /** Print in the Multiline with this key, this once. */
  key?: Key;
}

type Box = TextBoxElement<Key, unknown>;

let destination: Box | undefined;

const readWindow: Reader<WindowState> = (value, what) => {
  if (typeof value === 'object' && value !== null && STATE in value) return value[STATE] as WindowState;
  throw read.wrongValue(what, 'a window', value);
};

function boxIn(window: WindowState, key: Key): Box {
  const element = window.keys.find(key);
  if (element instanceof TextBoxElement) return element;
  throw new GuiError(`cprint can print only in a Multiline or an Output, not in ${brief(element)}.`);
}

/** @internal */
export function cprintIn(box: Box): void {
  destination = box;
}

/**
 * Chooses the Multiline that `cprint` prints in. The Multiline's option `rerouteCprint: true` does the same.
 *
 * @example
 * const window = sg.Window('Log', [[sg.Multiline({ key: '-LOG-', size: [30, 4], writeOnly: true })]]);
 * sg.cprintSetOutputDestination(window, '-LOG-');
 * sg.cprint('Connected', { textColor: 'green' });
 * await window.read({ close: true });
 */
export function cprintSetOutputDestination(window: Loose, multilineKey: Key): void {
  cprintIn(boxIn(readWindow(window, 'The window of cprintSetOutputDestination'), multilineKey));
}

/**
 * Prints in colour, in the Multiline that has `rerouteCprint: true`. It works from any function, without the window.
 *
 * @example
 * const window = sg.Window('Log', [[sg.Multiline({ size: [30, 4], writeOnly: true, rerouteCprint: true })]]);
 * sg.cprint('Passed:', 12, { textColor: 'green' });
 * sg.cprint('Failed:', 1, { colors: 'white on firebrick' });
 * await window.read({ close: true });
 */
export function cprint(...thingsThenOptions: (Printable | CprintOptions)[]): void;
export function cprint(...things: unknown[]): void;
export function cprint(...args: unknown[]): void {
  const [things, options] = splitPrintArguments('cprint', args, {
    ...PRINT_READERS,
    window: readWindow,
    key: read.key,
  });
  const { window = destination?.owner, key = destination?.key } = options;
  const box = window && key !== undefined ? boxIn(window, key) : undefined;
  const printed = printout(things, options);
  if (box && !window?.closed) return box.write(printed);
  if (!box) {
    warn('cprint has no Multiline to print in, so it printed as console.log does.', {
      hint: 'Give a Multiline the option rerouteCprint: true, and make the window first.',
    });
  }
  write('out', printed.text);
}
