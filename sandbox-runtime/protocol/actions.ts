import type { NodeId, Point } from './props';

export interface Modifiers {
  ctrl?: boolean;
  alt?: boolean;
  shift?: boolean;
}

export type PointerPhase = 'down' | 'drag' | 'up' | 'move' | 'double' | 'enter' | 'leave' | 'wheel';

/**
 * What a person does to the node `id`. The view and the checker only report these; the library decides what
 * they mean, so the two cannot disagree about it.
 */
export type Action = { id: NodeId } & (
  | { type: 'click' }
  /** The whole text of a field after an edit. */
  | { type: 'input'; text: string }
  /** A key by its DOM name, sent to the focused element or else its window, after any `input` that it caused. */
  | ({ type: 'key'; key: string } & Modifiers)
  /** Sent only where the element or its window `listens` for it. */
  | ({ type: 'keyUp'; key: string } & Modifiers)
  /** A click on an item, row, tree node or tab. `add` is ctrl-click and `extend` is shift-click. */
  | { type: 'select'; index: number; column?: number; add?: boolean; extend?: boolean }
  /** A double click on an item or a row, after the two `select`s that it is made of. */
  | { type: 'activate' }
  /** Opens or closes a branch of a tree. */
  | { type: 'expand'; index: number; open: boolean }
  /** A realtime button goes down, or comes up. */
  | { type: 'hold'; down: boolean }
  | { type: 'slide'; to: number }
  | { type: 'spin'; by: number }
  /** The item at `index` of the node's `menu`, or of its `contextMenu`. */
  | { type: 'menu'; index: number; context?: boolean }
  /** `at` is in pixels from the node's top left corner; `button` is 1 (left), 2 (middle) or 3 (right). */
  | ({ type: 'pointer'; phase: PointerPhase; at: Point; button?: number; delta?: number } & Modifiers)
  /** One file that the user picked for an `upload` button. It has no content if it is too large or unreadable. */
  | { type: 'upload'; name: string; size: number; base64?: string }
  | { type: 'focus' }
  | { type: 'blur' }
  /** The X of a window. */
  | { type: 'close' }
  /** The view has laid a node out, or the user has moved or resized a window. In pixels. */
  | { type: 'geometry'; size?: Point; location?: Point; screen?: Point; byUser?: boolean }
  /** The size in pixels of each element of a window that has been drawn anew. */
  | { type: 'sizes'; sizes: [element: NodeId, size: Point][] }
  /** The user has minimized, maximized or restored a window. */
  | { type: 'windowState'; state: 'minimized' | 'maximized' | 'normal' }
);
