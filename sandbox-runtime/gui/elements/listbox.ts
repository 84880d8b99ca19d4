import type { Action } from '../../protocol/actions';
import { display } from '../kernel/inspect';
import type { Key } from '../keys';
import {
  CONTROL_READERS,
  type ControlOptions,
  ELEMENT_READERS,
  type ElementOptions,
  STYLE_READERS,
  STYLE_UPDATE_READERS,
  type StyleOptions,
  type StyleUpdate,
} from '../options/common';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Color, Justification } from '../options/types';
import {
  checkIndex,
  confirmsChoice,
  indexList,
  isSameItem,
  type ItemOf,
  scrollToFraction,
  Selection,
  type SelectMode,
  selectMode,
} from './selection';
import { ValueElement } from './value-element';

export interface ListboxOptions<K extends Key = Key, T = unknown>
  extends ElementOptions<K>, StyleOptions, ControlOptions {
  /** The items to list. */
  values?: readonly T[];
  /** The items that are chosen at the start. */
  defaultValues?: readonly unknown[];
  /** How many items can be chosen at once. Usually one. */
  selectMode?: SelectMode;
  /** Make Enter, or a double click on an item, an event. */
  bindReturnKey?: boolean;
  /** Where each item sits in the width of the list. */
  justification?: Justification;
  /** Hide the scroll bar. The wheel and the arrow keys still scroll. */
  noScrollbar?: boolean;
  /** Let long items be scrolled sideways, rather than cut short. */
  horizontalScroll?: boolean;
  /** The colour behind the chosen items. */
  highlightBackgroundColor?: Color;
  /** The colour of the chosen items' text. */
  highlightTextColor?: Color;
}

export interface ListboxUpdate extends StyleUpdate, Pick<ListboxOptions, 'disabled' | 'selectMode'> {
  /** The new items. None of them is chosen. */
  values?: readonly unknown[];
  /** Choose the item at this index, or the items at these indexes. `[]` chooses none. */
  setToIndex?: number | readonly number[];
  /** Scroll so that the item at this index is at the top. */
  scrollToIndex?: number;
}

const parse = signature('Listbox', ['values', 'defaultValues', 'selectMode'], {
  ...ELEMENT_READERS,
  ...STYLE_READERS,
  ...CONTROL_READERS,
  values: read.list,
  defaultValues: read.list,
  selectMode,
  bindReturnKey: read.flag,
  justification: read.justification,
  noScrollbar: read.flag,
  horizontalScroll: read.flag,
  highlightBackgroundColor: read.color,
  highlightTextColor: read.color,
} satisfies Readers<ListboxOptions>);

const parseUpdate = signature('Listbox.update', ['values'], {
  ...STYLE_UPDATE_READERS,
  values: read.list,
  disabled: read.flag,
  selectMode,
  setToIndex: indexList,
  scrollToIndex: read.number,
} satisfies Readers<ListboxUpdate>);

const parseIndexColor = signature('Listbox.setIndexColor', ['index', 'textColor', 'backgroundColor'], {
  index: read.number,
  textColor: read.color,
  backgroundColor: read.color,
});

export class ListboxElement<K extends Key = Key, T = unknown> extends ValueElement<K, T[]> {
  /** @internal */
  private items: unknown[] = [];
  /** @internal */
  private readonly selection = new Selection(this.node);
  /** @internal */
  private readonly answersReturn: boolean;

  /** @internal */
  constructor(args: unknown[]) {
    const options = parse(args);
    super('Listbox', 'listbox', options, {
      selectMode: options.selectMode ?? 'single',
      justify: options.justification,
      noScrollbar: options.noScrollbar,
      scrolls: options.horizontalScroll ? 'both' : undefined,
      selectedColors: { color: options.highlightTextColor, background: options.highlightBackgroundColor },
    });
    this.answersReturn = options.bindReturnKey ?? false;
    this.setItems(options.values ?? []);
    this.setValue(options.defaultValues ?? []);
  }

  /** Changes the items, the choice or the looks. What you leave out stays as it is. */
  update(values: readonly unknown[], options?: ListboxUpdate): void;
  update(options: ListboxUpdate): void;
  update(...args: unknown[]): void {
    const { values, setToIndex, scrollToIndex, ...options } = parseUpdate(args);
    const chosen = setToIndex?.map((index) => checkIndex(index, (values ?? this.items).length, 'Listbox'));
    this.restyle(options);
    this.node.set({ selectMode: options.selectMode });
    if (values) this.setItems(values);
    if (chosen) this.selection.set(chosen);
    if (scrollToIndex !== undefined) this.node.set({ scrollTo: { row: Math.trunc(scrollToIndex) } });
  }

  /** The chosen items. It is an array even when only one is chosen, and it is empty when none is. */
  get(): T[] {
    return this.selection.indexes.map((index) => this.items[index] as T);
  }

  /** The indexes of the chosen items, counting from 0. */
  getIndexes(): number[] {
    return this.selection.indexes;
  }

  /** All the items, chosen or not. */
  getListValues(): T[] {
    return [...this.items] as T[];
  }

  /** Chooses these items, and no others. */
  setValue(values: readonly unknown[]): void {
    const wanted = read.list(values, 'The items to choose');
    this.selection.set(
      this.items.flatMap((item, index) => (wanted.some((other) => isSameItem(item, other)) ? [index] : [])),
    );
  }

  /** Gives the item at an index colours of its own. */
  setIndexColor(index: number, textColor?: Color | null, backgroundColor?: Color | null): void;
  setIndexColor(index: number, options: Pick<StyleOptions, 'textColor' | 'backgroundColor'>): void;
  setIndexColor(...args: unknown[]): void {
    const { index = 0, textColor, backgroundColor } = parseIndexColor(args);
    const row = checkIndex(index, this.items.length, 'Listbox');
    const others = this.node.props.rowColors?.filter((entry) => entry.row !== row) ?? [];
    this.node.set({ rowColors: [...others, { row, color: textColor, background: backgroundColor }] });
  }

  /** Scrolls the list: 0 is the top and 1 is the bottom. */
  setVscrollPosition(fraction: number): void {
    scrollToFraction(this.node, fraction);
  }

  /** @internal */
  override assign(value: unknown): void {
    this.setValue(Array.isArray(value) ? value : [value]);
  }

  /** @internal */
  override handle(action: Action): void {
    if (action.type === 'select' && this.selection.click(action, this.items.length)) this.changed();
    if (confirmsChoice(action) && this.answersReturn) this.raise();
  }

  /** @internal */
  private setItems(items: unknown[]): void {
    this.items = items;
    this.node.set({ items: items.map((item) => display(item)), rowColors: null });
    this.selection.set([]);
  }
}

/**
 * A list to choose from. Its entry in `values` is an array of the chosen items.
 *
 * @example
 * const window = sg.Window('Listbox', [
 *   [sg.Text('Fruit')],
 *   [sg.Listbox(['apple', 'pear', 'plum'], { key: '-FRUIT-', size: [20, 4], enableEvents: true })],
 * ]);
 * while (true) {
 *   const [event, values] = await window.read();
 *   if (event === sg.WIN_CLOSED) break;
 *   console.log(`You chose ${values['-FRUIT-'][0]}`);
 * }
 * window.close();
 */
export function Listbox<T, const K extends Key = never>(
  values: readonly T[],
  options?: ListboxOptions<K, T>,
): ListboxElement<NoInfer<K>, ItemOf<T>>;
export function Listbox<T, const K extends Key = never>(
  options: ListboxOptions<K, T>,
): ListboxElement<NoInfer<K>, ItemOf<T>>;
export function Listbox<T, const K extends Key = never>(
  values: readonly T[],
  defaultValues: readonly unknown[] | null,
  options?: ListboxOptions<K, T>,
): ListboxElement<NoInfer<K>, ItemOf<T>>;
export function Listbox(...args: unknown[]): ListboxElement {
  return new ListboxElement(args);
}

export { Listbox as LB, Listbox as LBox };
