import type { Action } from '../protocol/actions';
import type { Kind, Props } from '../protocol/props';
import { brief, DESCRIBE } from './kernel/inspect';
import { ViewNode } from './kernel/nodes';
import type { AnyElement, Key, Loose, TYPES } from './keys';
import { type CommonOptions, commonProps } from './options/common';
import * as read from './options/readers';
import type { Size } from './options/types';
import type { WindowState } from './window/state';

/** @internal An element without a key takes the window's next free number. */
export const NEXT_NUMBER = Symbol('next number');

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
