import { pictureSource } from '../images/options';
import { scalePicture } from '../images/picture';
import { GuiError } from '../kernel/errors';
import { brief } from '../kernel/inspect';
import type { ElementsOf, Key, Rows } from '../keys';
import { layout } from '../layout';
import { ELEMENT_READERS, type ElementOptions, UPDATE_READERS, type UpdateOptions } from '../options/common';
import { font } from '../options/font';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Color, FontSpec, Justification, Printable } from '../options/types';
import type { TextAsKey } from './button';
import { ContainerElement } from './container';

export interface TabOptions<K extends Key = Key> extends ElementOptions<K> {
  /** The colour of the title. */
  titleColor?: Color;
  /** The font of the title. */
  font?: FontSpec;
  /** The colour of the page. */
  backgroundColor?: Color;
  /** `true` greys the title out, and the tab cannot be opened. */
  disabled?: boolean;
  /** Where each of its rows sits in the width of the page. */
  elementJustification?: Justification;
  /** A small picture beside the title, in base64. */
  imageSource?: string;
  /** Shrinks that picture: 2 makes it half as wide and half as high. */
  imageSubsample?: number;
}

export interface TabUpdate extends UpdateOptions, Pick<TabOptions, 'disabled'> {
  /** The new title. */
  title?: Printable;
}

const parse = signature('Tab', ['title', 'layout'], {
  ...ELEMENT_READERS,
  title: read.text,
  layout,
  titleColor: read.color,
  font,
  backgroundColor: read.color,
  disabled: read.flag,
  elementJustification: read.justification,
  imageSource: pictureSource,
  imageSubsample: read.positive,
} satisfies Readers<TabOptions & { title: string; layout: Rows }>);

const parseUpdate = signature('Tab.update', ['title'], {
  ...UPDATE_READERS,
  title: read.text,
  disabled: read.flag,
} satisfies Readers<TabUpdate>);

/** @internal What a tab needs of its TabGroup. */
export interface TabHolder {
  readonly openTab: TabElement | undefined;
  open(tab: TabElement): void;
  /** A tab has been shown, hidden, enabled or disabled. */
  tabsChanged(): void;
}

export class TabElement<K extends Key = Key, C = unknown> extends ContainerElement<K, never, C> {
  /** @internal */
  holder: TabHolder | null = null;

  /** @internal */
  constructor(args: unknown[]) {
    const { font, imageSource, ...options } = parse(args);
    super('Tab', 'tab', options, {
      text: options.title ?? '',
      headingLook: { color: options.titleColor, font },
      image: imageSource ? scalePicture(imageSource, { subsample: options.imageSubsample }) : undefined,
      justify: options.elementJustification,
    });
    this.setRows(options.layout ?? []);
  }

  /** Changes the title, or hides or disables the tab. What you leave out stays as it is. */
  override update(title: Printable, options?: TabUpdate): void;
  override update(options: TabUpdate): void;
  override update(...args: unknown[]): void {
    const options = parseUpdate(args);
    this.restyle(options);
    this.node.set({ text: options.title });
    this.holder?.tabsChanged();
  }

  /** Opens this tab as the user would, showing it first if it is hidden. */
  select(): void {
    this.restyle({ visible: true });
    this.holder?.open(this);
  }

  /** @internal */
  get title(): string {
    return this.node.props.text ?? '';
  }

  /** @internal What is on a closed tab takes neither the first focus nor Enter. */
  override isShown(): boolean {
    return super.isShown() && this.holder?.openTab === this;
  }

  /** @internal */
  override defaultKey(): Key {
    return this.title;
  }

  /** @internal */
  override attached(): void {
    if (this.holder) return;
    throw new GuiError(`The Tab ${brief(this.title)} is not in a TabGroup.`, {
      hint: "Put tabs in one row of a group: sg.TabGroup([[sg.Tab('One', layout1), sg.Tab('Two', layout2)]]).",
    });
  }
}

/**
 * One page of a TabGroup, with a title and a layout of its own. Without a key, it is known by its title.
 *
 * @example
 * const front = sg.Tab('Front', [[sg.Text('What is 6 × 7?')]]);
 * const back = sg.Tab('Back', [[sg.Text('42')]]);
 * await sg.Window('Tab', [[sg.TabGroup([[front, back]])]]).read({ close: true });
 */
export function Tab<const T extends string | number, L extends Rows, const K extends Key = TextAsKey<T>>(
  title: T,
  layout: L,
  options?: TabOptions<K>,
): TabElement<NoInfer<K>, ElementsOf<L>>;
export function Tab<const T extends string | number, L extends Rows, const K extends Key = TextAsKey<T>>(
  title: T,
  options: TabOptions<K> & { layout: L },
): TabElement<NoInfer<K>, ElementsOf<L>>;
export function Tab(...args: unknown[]): TabElement {
  return new TabElement(args);
}
