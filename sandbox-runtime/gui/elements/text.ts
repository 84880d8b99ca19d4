import type { Action } from '../../protocol/actions';
import { Element } from '../element';
import type { Key } from '../keys';
import {
  ELEMENT_READERS,
  type ElementOptions,
  STYLE_READERS,
  STYLE_UPDATE_READERS,
  type StyleOptions,
  type StyleUpdate,
} from '../options/common';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Justification, Printable, Relief, Size } from '../options/types';
import { autoSize, INPUT_WIDTH } from './auto-size';

export interface TextOptions<K extends Key = Key> extends ElementOptions<K>, StyleOptions {
  /** The words to show. */
  text?: Printable;
  /** Where the words sit when the element is wider than they are. */
  justification?: Justification;
  /** Make a click on the text an event. */
  enableEvents?: boolean;
  /** The style of a border round the text. */
  relief?: Relief;
  /** The width of that border, in pixels. */
  borderWidth?: number;
  /** Let the user move the window by dragging this text. */
  grab?: boolean;
  /** Without a `size`, it is as wide as its words. `false` makes it as wide as an Input. */
  autoSizeText?: boolean;
}

export interface TextUpdate extends StyleUpdate {
  /** The new words. */
  value?: Printable;
}

const READERS = {
  ...ELEMENT_READERS,
  ...STYLE_READERS,
  text: read.text,
  justification: read.justification,
  enableEvents: read.flag,
  relief: read.relief,
  borderWidth: read.number,
  grab: read.flag,
  autoSizeText: read.flag,
} satisfies Readers<TextOptions>;

const UPDATE_READERS = {
  ...STYLE_UPDATE_READERS,
  value: read.text,
} satisfies Readers<TextUpdate>;

const SIGNATURES = {
  text: signature('Text', ['text', 'size'], READERS),
  statusBar: signature('StatusBar', ['text', 'size'], READERS),
};

export class TextElement<K extends Key = Key> extends Element<K> {
  /** @internal */
  constructor(args: unknown[], typeName = 'Text', kind: keyof typeof SIGNATURES = 'text') {
    const options = SIGNATURES[kind](args);
    const { text = '', justification, enableEvents, relief, borderWidth, grab } = options;
    super(typeName, kind, options, {
      size: options.size ?? autoSize(options.autoSizeText, INPUT_WIDTH),
      text,
      justify: justification,
      clickable: enableEvents,
      relief,
      borderWidth,
      grab,
    });
  }

  /** Changes the words or their looks. What you leave out stays as it is. */
  update(value: Printable, options?: TextUpdate): void;
  update(options: TextUpdate): void;
  update(...args: unknown[]): void {
    const options = signature(`${this.typeName}.update`, ['value'], UPDATE_READERS)(args);
    this.restyle(options);
    this.node.set({ text: options.value });
  }

  /** The words that it shows now. */
  get(): string {
    return this.node.props.text ?? '';
  }

  /** @internal */
  override assign(value: unknown): void {
    this.node.set({ text: read.text(value, 'The text') });
  }

  /** @internal */
  override handle(action: Action): void {
    if (action.type === 'click' && this.eventsEnabled) this.owner?.post({ event: this.key ?? this.get() });
  }
}

/**
 * Words that the user can read but not change.
 *
 * @example
 * await sg.Window('Text', [
 *   [sg.Text('A heading', { font: 'Any 18 bold' })],
 *   [sg.Text('A line in a colour of its own', { textColor: 'gold' })],
 * ]).read({ close: true });
 */
export function Text<const K extends Key = never>(text?: Printable, options?: TextOptions<K>): TextElement<NoInfer<K>>;
export function Text<const K extends Key = never>(options: TextOptions<K>): TextElement<NoInfer<K>>;
export function Text<const K extends Key = never>(
  text: Printable,
  size: Size,
  options?: TextOptions<K>,
): TextElement<NoInfer<K>>;
export function Text(...args: unknown[]): TextElement {
  return new TextElement(args);
}

export { Text as T, Text as Txt };
