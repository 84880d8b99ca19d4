import type { Action } from '../protocol/actions';
import type { NodeId, PropName, Props } from '../protocol/props';
import type { SceneNode } from '../protocol/scene';

type WithoutId<A> = A extends unknown ? Omit<A, 'id'> : never;
export type OwnAction = WithoutId<Action>;

/** What only the page around the frame can do. */
export interface PageServices {
  /** Loads a built asset once, such as `chart.js`, and gives its exports. Build it with `format: 'cjs'`. */
  loadModule<Exports>(name: string): Promise<Exports>;
  /** Saves a file on the user's computer. It works only just after a click or a key. */
  download(name: string, content: Uint8Array): void;
  /** Lets the user choose files on their computer, and gives none if they cancel. Call it from a click or a key. */
  pickFiles(options?: { accept?: string; multiple?: boolean }): Promise<File[]>;
}

export interface ElementContext {
  /** Its `props` are always current. */
  readonly node: SceneNode;
  readonly page: PageServices;
  /** Reports what the user did to this element. Keys, focus, `clickable` and `listens` are reported for every kind. */
  send(action: OwnAction): void;
  /** Another node of the scene, for props that name one. */
  find(id: NodeId): SceneNode | undefined;
}

export interface Child {
  readonly node: SceneNode;
  readonly view: ElementView;
}

/** How one node is drawn. The props that every kind shares are applied for it: see common-props.ts. */
export interface ElementView {
  /** Gets the classes `element` and the kind's name, and takes `hidden`, `pad`, `font`, `expandX` and the like. */
  readonly root: HTMLElement | SVGElement;
  /** Takes the keyboard, `disabled`, and an accessible name when the node has no `text`. */
  readonly control?: HTMLElement;
  /** Takes `size`, `pixelSize`, `color`, `background`, `relief` and `borderWidth`. Without one, the root does. */
  readonly surface?: HTMLElement;
  /** Whether a size is exact (the default), a minimum, or left to `update`. */
  readonly sizing?: 'exact' | 'minimum' | 'own';
  /** No shared prop applies: the node is part of its parent's picture, as a figure is. */
  readonly bare?: boolean;
  /** A plain container names the element in which its `rows` are to be laid out. */
  readonly body?: HTMLElement;

  /**
   * Called first with all the node's props as `changed`, then after each change. Copy `value`, `position`, `checked`
   * and `selected` to the control only when they are in `changed`: they are held back while the program is behind
   * the user, and named again once it has caught up.
   */
  update(props: Props, changed: ReadonlySet<PropName>): void;
  /** A container with a layout of its own has this in place of `body`. Called after `update` when `rows` changes. */
  arrange?(rows: Child[][]): void;
  /** For a container that draws something of its children's, such as the titles of tabs. */
  childChanged?(child: Child, changed: ReadonlySet<PropName>): void;
  dispose?(): void;
}

export type ElementFactory = (context: ElementContext) => ElementView;
