import type { Action } from '../../protocol/actions';
import type { Props } from '../../protocol/props';
import { NEXT_NUMBER } from '../element';
import { GuiError } from '../kernel/errors';
import { brief } from '../kernel/inspect';
import { type AnyElement, type ElementsOf, type Key, keyName, type Loose, type Rows } from '../keys';
import { layout } from '../layout';
import { font } from '../options/font';
import * as read from '../options/readers';
import { type Reader, type Readers, signature } from '../options/signature';
import type { Choice, Color, FontSpec } from '../options/types';
import { CONTAINER_READERS, ContainerElement, type ContainerOptions } from './container';
import { TabElement } from './tab';

export interface TabGroupOptions<K extends Key = Key> extends ContainerOptions<K> {
  /** The side that the titles are on, and where along it: `'left'`, `'bottomright'`… Usually `'topleft'`. */
  tabLocation?: Choice<`${'top' | 'bottom'}${'' | 'left' | 'right'}` | `${'left' | 'right'}${'' | 'top' | 'bottom'}`>;
  /** Make opening another tab an event. */
  enableEvents?: boolean;
  /** An older name for `enableEvents`. */
  changeSubmits?: boolean;
  /** The font of the titles. */
  font?: FontSpec;
  /** The colour of the titles. */
  titleColor?: Color;
  /** The colour behind the titles. */
  tabBackgroundColor?: Color;
  /** The colour of the open tab's title. */
  selectedTitleColor?: Color;
  /** The colour behind the open tab's title. */
  selectedBackgroundColor?: Color;
  /** The width of the border round the pages, in pixels. */
  borderWidth?: number;
}

const side = read.oneOf('top', 'bottom', 'left', 'right');

const tabLocation: Reader<Pick<Props, 'titleSide' | 'titleAlign'>> = (value, what) => {
  const [, first, along] =
    /^(top|bottom|left|right)\s*(top|bottom|left|right)?$/.exec(String(value).toLowerCase()) ?? [];
  if (!first) throw read.wrongValue(what, "a side, such as 'top', 'left' or 'bottomright'", value);
  return { titleSide: side(first, what), titleAlign: !along ? 'center' : /top|left/.test(along) ? 'start' : 'end' };
};

const parse = signature('TabGroup', ['layout'], {
  ...CONTAINER_READERS,
  layout,
  tabLocation,
  enableEvents: read.flag,
  font,
  titleColor: read.color,
  tabBackgroundColor: read.color,
  selectedTitleColor: read.color,
  selectedBackgroundColor: read.color,
  borderWidth: read.number,
} satisfies Readers<TabGroupOptions & { layout: Rows }>);

function asTab(element: unknown): TabElement {
  if (element instanceof TabElement) return element;
  throw new GuiError(`A TabGroup can hold only Tabs, but it was given ${brief(element)}.`, {
    hint: "Put the element in the layout of a tab: sg.Tab('Title', [[element]]).",
  });
}

const canOpen = (tab: TabElement): boolean => tab.visible && !tab.node.props.disabled;

export class TabGroupElement<K extends Key = Key, C = unknown> extends ContainerElement<K, Loose, C> {
  /** @internal */
  private tabs: TabElement[] = [];

  /** @internal */
  constructor(args: unknown[]) {
    const { font, ...options } = parse(args);
    super('TabGroup', 'tabGroup', options, {
      ...options.tabLocation,
      headingLook: { color: options.titleColor, background: options.tabBackgroundColor, font },
      selectedColors: { color: options.selectedTitleColor, background: options.selectedBackgroundColor },
      borderWidth: options.borderWidth,
    });
    this.setRows(options.layout ?? []);
  }

  /** The key of the open tab, or its title if it has no key. `null` if every tab is hidden. */
  get(): Loose {
    const tab = this.openTab;
    return tab ? (tab.key ?? tab.title) : null;
  }

  /** Adds a tab after the others. */
  addTab(tab: TabElement): void {
    const row = [asTab(tab)];
    this.setRows([...this.rows, row]);
    if (this.owner && !this.owner.closed) this.owner.adopt([row]);
  }

  /** The key of the tab with this title, or `null` if there is none. */
  findKeyFromTabName(title: string): Loose {
    return this.tabs.find((tab) => tab.title === title)?.key ?? null;
  }

  /** @internal */
  override setRows(rows: AnyElement[][]): void {
    this.tabs = rows.flat().map(asTab);
    for (const tab of this.tabs) tab.holder = this;
    super.setRows(rows);
    this.tabsChanged();
  }

  /** @internal */
  open(tab: TabElement): void {
    if (tab === this.openTab || !canOpen(tab)) return;
    this.node.set({ selected: [this.tabs.indexOf(tab)] });
    this.changed();
  }

  /** @internal When the open tab is hidden, the next one opens. */
  tabsChanged(): void {
    if (this.openTab?.visible) return;
    const from = this.node.props.selected?.[0] ?? 0;
    const next = this.tabs.slice(from).find(canOpen) ?? this.tabs.findLast(canOpen);
    if (next) this.open(next);
    else this.node.set({ selected: [] });
  }

  /** @internal */
  override defaultKey(): typeof NEXT_NUMBER {
    return NEXT_NUMBER;
  }

  /** @internal */
  override report(): Loose {
    return this.get();
  }

  /** @internal */
  override assign(value: unknown): void {
    const index = this.tabs.findIndex((tab) => canOpen(tab) && keyName(tab.key ?? tab.title) === String(value));
    if (index >= 0) this.node.set({ selected: [index] });
  }

  /** @internal */
  override handle(action: Action): void {
    const tab = action.type === 'select' ? this.tabs[action.index] : undefined;
    if (tab) this.open(tab);
  }

  /** @internal */
  get openTab(): TabElement | undefined {
    return this.tabs[this.node.props.selected?.[0] ?? -1];
  }
}

/**
 * Pages that share one place, of which one is open at a time. Its layout is one row of Tabs, and its entry in `values`
 * is the key of the open one.
 *
 * @example
 * const who = sg.Tab('Who', [[sg.Text('Name'), sg.Input({ key: '-NAME-', size: [16, 1] })]]);
 * const where = sg.Tab('Where', [[sg.Text('Town'), sg.Input({ key: '-TOWN-', size: [16, 1] })]]);
 * const window = sg.Window('TabGroup', [[sg.TabGroup([[who, where]], { key: '-PAGE-' })], [sg.Button('Done')]]);
 * const [, values] = await window.read({ close: true });
 * console.log(values);
 */
export function TabGroup<L extends Rows, const K extends Key = never>(
  layout: L,
  options?: TabGroupOptions<K>,
): TabGroupElement<NoInfer<K>, ElementsOf<L>>;
export function TabGroup<L extends Rows, const K extends Key = never>(
  options: TabGroupOptions<K> & { layout: L },
): TabGroupElement<NoInfer<K>, ElementsOf<L>>;
export function TabGroup(...args: unknown[]): TabGroupElement {
  return new TabGroupElement(args);
}
