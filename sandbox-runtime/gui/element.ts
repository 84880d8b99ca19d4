import type { Action } from '../protocol/actions';
import type { Kind, Point, Props } from '../protocol/props';
import { type BindEvent, Bindings } from './bindings';
import { cursor } from './cursors';
import { brief, DESCRIBE } from './kernel/inspect';
import { explainMissingMembers } from './kernel/misuse';
import { ViewNode } from './kernel/nodes';
import type { AnyElement, Key, Loose, TYPES } from './keys';
import { estimateSize } from './measuring';
import { type MenuDefinition, type ParsedMenu, popupMenu } from './menus/definition';
import { type CommonOptions, commonProps } from './options/common';
import * as read from './options/readers';
import { signature } from './options/signature';
import type { Size } from './options/types';
import type { WindowState } from './window/state';

/** @internal An element without a key takes the window's next free number. */
export const NEXT_NUMBER = Symbol('next number');

const parseExpand = signature('expand', ['expandX', 'expandY', 'expandRow'], {
  expandX: read.flag,
  expandY: read.flag,
  expandRow: read.flag,
});

/**
 * What every element can do. `K` is its key, `V` is its entry in `values` (`never` if it has none), and `C` is
 * the elements inside it.
 */
export abstract class Element<K extends Key = Key, V = never, C = never> {
  declare readonly [TYPES]: { key: K; value: V; children: C };

  /** The element's key, or `null` if it has none. */
  key: Loose;
  /** Whatever was given as the `metadata` option. Yours to change. */
  metadata: Loose;

  /** @internal */
  readonly node: ViewNode;
  /** @internal */
  owner: WindowState | null = null;
  /** @internal */
  parent: AnyElement | null = null;
  /** @internal The elements inside a container. Change it with `setRows`. */
  rows: AnyElement[][] = [];
  /** @internal */
  readonly eventsEnabled: boolean;
  /** @internal The `setting` option: the value to show until one has been saved. */
  readonly setting: unknown;
  /** @internal */
  rightClickMenu?: ParsedMenu;
  /** @internal */
  bindings?: Bindings;
  /** @internal Its size in pixels, once the view has drawn it. */
  measured?: Point;

  /** @internal `typeName` is the name students know it by, for messages. */
  constructor(
    /** @internal */
    readonly typeName: string,
    kind: Kind,
    options: CommonOptions,
    props: Props = {},
  ) {
    this.key = options.key ?? null;
    this.metadata = options.metadata ?? null;
    this.eventsEnabled = options.enableEvents ?? false;
    this.setting = options.setting;
    this.rightClickMenu = options.rightClickMenu;
    this.node = new ViewNode(kind, commonProps(options), (action) => this.owner?.receive(this, action));
    this.node.set(props);
  }

  /** Whether the element is shown. Change it with `update({ visible })`. */
  get visible(): boolean {
    return !this.node.props.hidden;
  }

  /** Changes the text shown while the pointer rests on the element. */
  setTooltip(text: string): void {
    this.node.set({ tooltip: read.text(text, 'A tooltip') || null });
  }

  /** Moves the keyboard to this element. */
  setFocus(): void {
    this.owner?.focus(this);
  }

  /** Changes the size, in the same units as the `size` option. */
  setSize(size: Size): void {
    const prop = this.sizeProp();
    const [width, height] = read.extent(size, `The size of ${this.typeName}`);
    const [oldWidth = null, oldHeight = null] = this.node.props[prop] ?? [];
    this.node.set({ [prop]: [width ?? oldWidth, height ?? oldHeight] });
  }

  /** `[width, height]` in pixels, as last drawn. Until the element has been drawn, it is an estimate. */
  getSize(): Point {
    const [width, height] = this.measured ?? estimateSize(this.node.props, this.rows);
    return [width, height];
  }

  /** Stretches the element to fill spare width, spare height or both. Its row grows with it as needed. */
  expand(expandX?: boolean, expandY?: boolean, expandRow?: boolean): void;
  expand(options: { expandX?: boolean; expandY?: boolean; expandRow?: boolean }): void;
  expand(...args: unknown[]): void {
    const { expandX = false, expandY = false } = parseExpand(args);
    this.node.set({ expandX, expandY });
  }

  /** Changes the mouse pointer over the element: `'hand2'`, `'crosshair'`, `'watch'` and so on. */
  setCursor(name: string): void {
    this.node.set({ cursor: cursor(name, 'The cursor') });
  }

  /** Changes the menu that a right click opens: `['', ['Cut', 'Copy']]`. With `null`, the window's opens again. */
  setRightClickMenu(menu: MenuDefinition | null = null): void {
    this.rightClickMenu = menu === null ? undefined : popupMenu(menu, `The right-click menu of ${this.typeName}`);
    this.node.set({ contextMenu: this.rightClickMenu?.items ?? null });
  }

  /**
   * Makes a key or a mouse action on this element an event: its key with `keyModifier` added to the end. Where its
   * key is not text, the event is the array `[key, keyModifier]`.
   *
   * ```ts
   * window['-NAME-'].bind('<FocusOut>', 'LEFT'); // the event is '-NAME-LEFT'
   * ```
   */
  bind(sequence: string, keyModifier: Key): void {
    (this.bindings ??= new Bindings(this.node)).add(sequence, read.key(keyModifier, 'The keyModifier of bind'));
  }

  /** Undoes a `bind`. */
  unbind(sequence: string): void {
    this.bindings?.remove(sequence);
  }

  /** Which key or button it was, and where the pointer was, in the last event from this element's `bind`. */
  get userBindEvent(): BindEvent {
    return (this.bindings ??= new Bindings(this.node)).last;
  }

  /** @internal Elements that are measured in pixels say so here. */
  protected sizeProp(): 'size' | 'pixelSize' {
    return 'size';
  }

  /** @internal The key to use when none was given. */
  defaultKey(): Key | typeof NEXT_NUMBER | null {
    return null;
  }

  /** @internal The entry in `values`, or `undefined` for none. */
  report(): V | undefined {
    return undefined;
  }

  /** @internal Takes a value of the kind that `report` gives, for `fill` and saved settings. */
  assign?(value: unknown): void;

  /** @internal Answers the user. It is not called while the element is disabled or hidden. */
  handle?(action: Action): void;

  /** @internal Called once the element has its key and its window. */
  attached?(window: WindowState): void;

  /** @internal Called when its window closes. */
  detached?(): void;

  /** @internal Called after each `read` has collected its values. */
  afterRead?(): void;

  /** @internal Presses the element if it answers Enter in an Input, and says whether it does. */
  answerReturnKey?(): boolean;

  /** @internal */
  isShown(): boolean {
    return this.visible && (this.parent?.isShown() ?? true);
  }

  /** @internal */
  setRows(rows: AnyElement[][]): void {
    this.rows = rows;
    for (const child of rows.flat()) child.parent = this;
    this.node.set({ rows: rows.map((row) => row.map((child) => child.node.id)) });
  }

  /** @internal Applies the shared options of an `update`. */
  protected restyle(options: CommonOptions): void {
    this.node.set(commonProps(options));
  }

  /** @internal Queues this element's key as an event. */
  protected raise(): void {
    if (this.key !== null) this.owner?.post({ event: this.key });
  }

  /** @internal Raises the event of a change by the user, if the program asked for those. */
  protected changed(): void {
    if (this.eventsEnabled) this.raise();
  }

  /** @internal */
  [DESCRIBE](): string {
    const name: unknown = this.key ?? this.node.props.text;
    return `${this.typeName}(${name === undefined ? '' : brief(name)})`;
  }
}

// The optional hooks exist as `undefined`, so that only a name which is really unknown reaches the explanation.
const HOOKS = ['assign', 'handle', 'attached', 'detached', 'afterRead', 'answerReturnKey'];
for (const hook of HOOKS) Object.defineProperty(Element.prototype, hook, { value: undefined, writable: true });
explainMissingMembers(Element.prototype, (element) => element.typeName);
