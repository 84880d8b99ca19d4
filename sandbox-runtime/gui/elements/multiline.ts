import type { Action } from '../../protocol/actions';
import { cprintIn } from '../cprint';
import type { Key } from '../keys';
import { colors, CONTROL_READERS, type ControlOptions } from '../options/common';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Color, Justification, Printable } from '../options/types';
import { WRITE_ONLY_KEY } from './constants';
import { TEXT_BOX_READERS, TextBoxElement, type TextBoxOptions } from './text-box';

export interface MultilineOptions<K extends Key = Key> extends TextBoxOptions<K>, ControlOptions {
  /** The text that it starts with. */
  defaultText?: Printable;
  /** A hint, shown while the box is empty. */
  placeholder?: string;
  /** Only the program writes in it, and it is left out of `values`. Good for a log. */
  writeOnly?: boolean;
  /** The user can select and copy the text, but not change it. */
  readonly?: boolean;
  /** Enter presses the button that has `bindReturnKey`. Shift+Enter still starts a new line. */
  enterSubmits?: boolean;
  /** Scroll to the end after each `update`. */
  autoscroll?: boolean;
  /** Show each change at once, even in a long calculation that never waits. */
  autoRefresh?: boolean;
  /** Make `console.log` print in this box. */
  rerouteStdout?: boolean;
  /** Make `console.error` and `console.warn` print in this box. */
  rerouteStderr?: boolean;
  /** Make `sg.cprint` print in this box. */
  rerouteCprint?: boolean;
  /** `false` empties the box after each `read`. */
  doNotClear?: boolean;
  /** `false` keeps the spaces and line breaks at the end of the text in `values`. */
  rstrip?: boolean;
  /** Where the lines sit in the width of the box. */
  justification?: Justification;
  /** Start with the keyboard here. */
  focus?: boolean;
  /** The colour of selected text. */
  selectedTextColor?: Color;
  /** The colour behind selected text. */
  selectedBackgroundColor?: Color;
}

const parse = signature('Multiline', ['defaultText'], {
  ...TEXT_BOX_READERS,
  ...CONTROL_READERS,
  defaultText: read.text,
  placeholder: read.text,
  writeOnly: read.flag,
  readonly: read.flag,
  enterSubmits: read.flag,
  autoscroll: read.flag,
  autoRefresh: read.flag,
  rerouteStdout: read.flag,
  rerouteStderr: read.flag,
  rerouteCprint: read.flag,
  doNotClear: read.flag,
  rstrip: read.flag,
  justification: read.justification,
  focus: read.flag,
  selectedTextColor: read.color,
  selectedBackgroundColor: read.color,
} satisfies Readers<MultilineOptions>);

export class MultilineElement<K extends Key = Key> extends TextBoxElement<K, string> {
  /** @internal */
  private readonly options: ReturnType<typeof parse>;

  /** @internal */
  constructor(args: unknown[]) {
    const options = parse(args);
    const log = options.writeOnly ?? String(options.key).includes(WRITE_ONLY_KEY);
    super('Multiline', options, {
      log,
      readonly: log || options.readonly,
      placeholder: options.placeholder,
      enterSubmits: options.enterSubmits,
      justify: options.justification,
      selectedColors: colors(options.selectedTextColor, options.selectedBackgroundColor),
    });
    this.options = options;
    this.assign(options.defaultText);
  }

  /** @internal */
  override report(): string | undefined {
    return this.node.props.log ? undefined : this.get();
  }

  /** @internal */
  override attached(): void {
    if (this.options.focus) this.setFocus();
    if (this.options.rerouteStdout) this.rerouteStdoutToHere();
    if (this.options.rerouteStderr) this.rerouteStderrToHere();
    if (this.options.rerouteCprint) cprintIn(this);
  }

  /** @internal */
  override afterRead(): void {
    if (this.options.doNotClear === false && this.content.text !== '') this.content.replace('');
  }

  /** @internal */
  override handle(action: Action): void {
    const submits = action.type === 'key' && action.key === 'Enter' && !action.shift && this.options.enterSubmits;
    if (submits) this.owner?.pressReturnButton();
    if (action.type !== 'input' || this.node.props.readonly) return;
    this.content.edit(action.text);
    this.changed();
  }
}

/**
 * A box for several lines of text, which wrap and scroll. Its entry in `values` is that text.
 *
 * @example
 * const window = sg.Window('Multiline', [
 *   [sg.Text('Your story')],
 *   [sg.Multiline('Once upon a time', { key: '-STORY-', size: [40, 5] })],
 *   [sg.Button('Count words')],
 * ]);
 * const [, values] = await window.read({ close: true });
 * console.log(values['-STORY-'].split(/\s+/).length, 'words');
 */
export function Multiline<const K extends Key = never>(options?: MultilineOptions<K>): MultilineElement<NoInfer<K>>;
export function Multiline<const K extends Key = never>(
  defaultText: Printable,
  options?: MultilineOptions<K>,
): MultilineElement<NoInfer<K>>;
export function Multiline(...args: unknown[]): MultilineElement {
  return new MultilineElement(args);
}

export { Multiline as ML, Multiline as MLine };
