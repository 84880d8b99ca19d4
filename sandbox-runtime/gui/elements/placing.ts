import type { Props } from '../../protocol/props';
import type { AnyElement } from '../keys';
import { element, elementList } from '../layout';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Alignment, Color } from '../options/types';

export interface AlignOptions {
  /** Stretch to fill the spare width of the row. */
  expandX?: boolean;
  /** Let the row take the spare height. */
  expandY?: boolean;
  /** The colour behind the element. */
  backgroundColor?: Color;
}

export interface PinOptions extends Pick<AlignOptions, 'expandX' | 'expandY'> {
  /** `false` leaves a gap while the element is hidden, so that nothing else moves. */
  shrink?: boolean;
  /** Where the element sits in the height of its row. */
  verticalAlignment?: Alignment;
}

const EXPAND_READERS = { expandX: read.flag, expandY: read.flag };

const parsePin = signature('pin', ['verticalAlignment', 'shrink'], {
  ...EXPAND_READERS,
  shrink: read.flag,
  verticalAlignment: read.alignment,
} satisfies Readers<PinOptions>);

const ALIGN_READERS = { ...EXPAND_READERS, backgroundColor: read.color } satisfies Readers<AlignOptions>;

/**
 * Marks an element that comes and goes with `update({ visible })`. It returns to the same place, and the window shrinks
 * while it is away. Every element does that here, so `pin` is needed only for its options, or in ported programs.
 *
 * @example
 * const window = sg.Window('pin', [
 *   [sg.Checkbox('Show the hint', { key: '-SHOW-', enableEvents: true })],
 *   [sg.pin(sg.Text('It rhymes with "bat".', { key: '-HINT-', visible: false }))],
 * ]);
 * while (true) {
 *   const [event, values] = await window.read();
 *   if (event === sg.WIN_CLOSED) break;
 *   window['-HINT-'].update({ visible: values['-SHOW-'] });
 * }
 * window.close();
 */
export function pin<E extends AnyElement>(element: E, options?: PinOptions): E;
export function pin(given: unknown, ...args: unknown[]): AnyElement {
  const pinned = element(given, 'What is given to pin');
  const { shrink = true, verticalAlignment, expandX, expandY } = parsePin(args);
  pinned.node.set({ keepsRoom: !shrink || undefined, align: verticalAlignment, expandX, expandY });
  return pinned;
}

function align(name: string, side: Props['align'], [given, ...args]: unknown[]): unknown {
  const { expandX, expandY, backgroundColor } = signature(name, ['expandX', 'expandY'], ALIGN_READERS)(args);
  for (const { node } of elementList(Array.isArray(given) ? given : [given], `What is given to ${name}`)) {
    node.set({ align: side, expandX, expandY, background: backgroundColor });
  }
  return given;
}

/**
 * Puts an element, or each element of a row, at the top of its row rather than in the middle.
 *
 * @example
 * await sg.Window('vtop', [[sg.vtop(sg.Text('Notes')), sg.Multiline({ size: [24, 5] })]]).read({ close: true });
 */
export function vtop<E extends AnyElement | readonly AnyElement[]>(elementOrRow: E, options?: AlignOptions): E;
export function vtop(...args: unknown[]): unknown {
  return align('vtop', 'top', args);
}

/**
 * Puts an element, or each element of a row, half way down its row. That is where elements usually are.
 *
 * @example
 * await sg.Window('vcenter', [[sg.vcenter(sg.Text('Notes')), sg.Multiline({ size: [24, 5] })]]).read({ close: true });
 */
export function vcenter<E extends AnyElement | readonly AnyElement[]>(elementOrRow: E, options?: AlignOptions): E;
export function vcenter(...args: unknown[]): unknown {
  return align('vcenter', 'center', args);
}

/**
 * Puts an element, or each element of a row, at the bottom of its row.
 *
 * @example
 * await sg.Window('vbottom', [[sg.Multiline({ size: [24, 5] }), sg.vbottom(sg.Button('Send'))]]).read({ close: true });
 */
export function vbottom<E extends AnyElement | readonly AnyElement[]>(elementOrRow: E, options?: AlignOptions): E;
export function vbottom(...args: unknown[]): unknown {
  return align('vbottom', 'bottom', args);
}
