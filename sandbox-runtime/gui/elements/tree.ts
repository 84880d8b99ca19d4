import type { Action } from '../../protocol/actions';
import { isBranch, shownTreeRows } from '../../protocol/tree-rows';
import { pictureSource } from '../images/options';
import { GuiError } from '../kernel/errors';
import { type Key, keyName, type Loose } from '../keys';
import { UPDATE_READERS, type UpdateOptions } from '../options/common';
import * as read from '../options/readers';
import { type Reader, type Readers, signature } from '../options/signature';
import type { Printable } from '../options/types';
import { confirmsChoice, scrollToFraction, Selection } from './selection';
import { Columns, COLUMNS_READERS, type ColumnsOptions, columnsProps } from './table-options';
import { type TreeData, type TreeNode, TreeNodes } from './tree-data';
import { ValueElement } from './value-element';

export interface TreeOptions<K extends Key = Key> extends ColumnsOptions<K> {
  /** The nodes to show, from `sg.TreeData()`. */
  data?: TreeData;
  /** The title of the tree's own column. `headings` names the others. */
  col0Heading?: Printable;
  /** The width of the tree's own column, in characters. Usually it fits its contents. */
  col0Width?: number;
  /** Start with every branch open. */
  showExpanded?: boolean;
}

export interface TreeUpdate extends UpdateOptions, Pick<TreeOptions, 'disabled'> {
  /** All the nodes anew. None is chosen, and the branches that were open stay open. */
  values?: TreeData;
  /** The one node that `text`, `value` and `icon` change. */
  key?: Key;
  /** The node's new words. */
  text?: Printable;
  /** The node's new items for the other columns. */
  value?: readonly unknown[];
  /** The node's new picture, in base64. */
  icon?: string;
}

const treeData: Reader<TreeData> = (value, what) => {
  if (value instanceof TreeNodes) return value;
  throw read.wrongValue(
    what,
    'a TreeData',
    value,
    'Make one with sg.TreeData(), and add nodes with its insert method.',
  );
};

const parse = signature('Tree', ['data', 'headings'], {
  ...COLUMNS_READERS,
  data: treeData,
  col0Heading: read.text,
  col0Width: read.number,
  showExpanded: read.flag,
} satisfies Readers<TreeOptions>);

const parseUpdate = signature('Tree.update', ['values'], {
  ...UPDATE_READERS,
  values: treeData,
  key: read.key,
  text: read.text,
  value: read.list,
  icon: pictureSource,
  disabled: read.flag,
} satisfies Readers<TreeUpdate>);

/** In characters: the room that one level, one arrow or one icon takes. */
const INDENT = 2.5;
const FITTED_WIDTH = { least: 12, most: 40 };

export class TreeElement<K extends Key = Key> extends ValueElement<K, Loose[]> {
  /** @internal */
  private data: TreeData;
  /** @internal In reading order. */
  private nodes: TreeNode[] = [];
  /** @internal The branches that the user has opened or closed, by key. */
  private readonly opened = new Map<string, boolean>();
  /** @internal */
  private readonly options: ReturnType<typeof parse>;
  /** @internal */
  private readonly columns: Columns;
  /** @internal */
  private readonly selection = new Selection(this.node);

  /** @internal */
  constructor(args: unknown[]) {
    const options = parse(args);
    super('Tree', 'tree', options, columnsProps(options));
    this.options = options;
    this.columns = new Columns({ headings: [], ...options });
    this.data = options.data ?? new TreeNodes();
    this.draw([]);
  }

  /** Shows other nodes, or changes the one with a given `key`. */
  update(values: TreeData, options?: TreeUpdate): void;
  update(options: TreeUpdate): void;
  update(...args: unknown[]): void {
    const { values, key, text, value, icon, ...options } = parseUpdate(args);
    if (key === undefined && (text ?? value ?? icon) !== undefined) {
      throw new GuiError('Tree.update needs the key of the node to change.', {
        hint: "For example: update({ key: 'owl', text: 'Barn owl' }).",
      });
    }
    this.restyle(options);
    this.data = values ?? this.data;
    if (key !== undefined) {
      const node = this.data.find(key);
      Object.assign(node, { text: text ?? node.text, values: value ?? node.values, icon: icon ?? node.icon });
    }
    if (values || key !== undefined) this.draw(values ? [] : this.get());
  }

  /** The keys of the chosen nodes, from top to bottom. */
  get(): Loose[] {
    return this.selection.indexes.map((index) => this.nodes[index]?.key);
  }

  /** Scrolls the tree: 0 is the top and 1 is the bottom. */
  setVscrollPosition(fraction: number): void {
    scrollToFraction(this.node, fraction);
  }

  /** @internal */
  override assign(value: unknown): void {
    const wanted = new Set(read.listOf(read.key)(value, 'The chosen nodes of a Tree').map(keyName));
    this.selection.set(this.nodes.flatMap(({ key }, index) => (wanted.has(keyName(key)) ? [index] : [])));
  }

  /** @internal */
  override handle(action: Action): void {
    if (confirmsChoice(action) && this.options.bindReturnKey) this.raise();
    if (action.type === 'expand') {
      const node = this.nodes[action.index];
      if (node) this.opened.set(keyName(node.key), action.open);
      this.showBranches();
    } else if (action.type === 'select') {
      const shown = new Set(shownTreeRows(this.node.props));
      if (this.selection.click(action, this.nodes.length, (index) => shown.has(index))) this.changed();
    }
  }

  /** @internal */
  private draw(chosen: Key[]): void {
    const rows = this.data.flatten();
    this.nodes = rows.map(({ node }) => node);
    const fitted = rows.reduce(
      (most, { node, depth }) => Math.max(most, node.text.length + INDENT * (depth + (node.icon ? 2 : 1))),
      this.node.props.columns?.[0]?.width ?? FITTED_WIDTH.least,
    );
    const { col0Heading: heading = '', col0Width: width = Math.min(FITTED_WIDTH.most, fitted) } = this.options;
    const { columns, cells } = this.columns.lay(
      this.nodes.map(({ values }) => values),
      this.nodes.map(({ text }) => text),
    );
    const icons = new Map(this.nodes.flatMap(({ icon }) => (icon ? [[icon.url, icon]] : [])));
    const iconUrls = [...icons.keys()];
    this.node.set({
      columns: [{ heading, width, justify: 'left' }, ...columns],
      cells,
      depths: rows.map(({ depth }) => depth),
      icons: { stock: [...icons.values()], ofRows: this.nodes.map(({ icon }) => iconUrls.indexOf(icon?.url ?? '')) },
    });
    this.showBranches();
    this.assign(chosen);
  }

  /** @internal */
  private showBranches(): void {
    const expanded = this.nodes.flatMap(({ key }, index) => {
      const isOpen = this.opened.get(keyName(key)) ?? this.options.showExpanded;
      return isOpen && isBranch(this.node.props, index) ? [index] : [];
    });
    this.node.set({ expanded });
  }
}

/**
 * Nodes inside nodes, like folders, whose branches open and close. Its entry in `values` is an array of the keys of
 * the chosen nodes.
 *
 * @example
 * const data = sg.TreeData();
 * data.insert('', 'fruit', 'Fruit');
 * data.insert('fruit', 'apple', 'Apple', [52]);
 * data.insert('fruit', 'pear', 'Pear', [57]);
 * const window = sg.Window('Tree', [
 *   [sg.Tree(data, { key: '-FOOD-', headings: ['Calories'], numRows: 4, showExpanded: true, enableEvents: true })],
 * ]);
 * while (true) {
 *   const [event, values] = await window.read();
 *   if (event === sg.WIN_CLOSED) break;
 *   console.log(values['-FOOD-']);
 * }
 * window.close();
 */
export function Tree<const K extends Key = never>(data: TreeData, options?: TreeOptions<K>): TreeElement<NoInfer<K>>;
export function Tree<const K extends Key = never>(
  data: TreeData,
  headings: readonly unknown[],
  options?: TreeOptions<K>,
): TreeElement<NoInfer<K>>;
export function Tree<const K extends Key = never>(options: TreeOptions<K>): TreeElement<NoInfer<K>>;
export function Tree(...args: unknown[]): TreeElement {
  return new TreeElement(args);
}
