import type { Action } from '../protocol/actions';
import type { NodeId, PropName } from '../protocol/props';
import type { ViewTree } from './view-tree';

/** The props of a control that change on screen before the program has heard of the action. */
const CHANGED_BY: Partial<Record<Action['type'], PropName[]>> = {
  input: ['value'],
  spin: ['value'],
  slide: ['position'],
  click: ['checked'],
  select: ['selected'],
};

/** Keeps the program's answers to older actions from undoing what the user has done since. */
export class Echoes {
  readonly #unanswered = new Map<NodeId, { number: number; names: Set<PropName> }>();
  readonly #focusMoves = new Map<NodeId, { number: number; to: NodeId }>();
  #seen = 0;

  /** Whether some control waits to be brought back in step with the program. */
  get pending(): boolean {
    return this.#unanswered.size > 0;
  }

  sent(action: Action, number: number, window: NodeId): void {
    if (action.type === 'focus') this.#focusMoves.set(window, { number, to: action.id });
    const names = CHANGED_BY[action.type];
    if (!names) return;
    const earlier = this.#unanswered.get(action.id)?.names ?? [];
    this.#unanswered.set(action.id, { number, names: new Set([...earlier, ...names]) });
  }

  /** The program has dealt with this many messages. */
  answered(seen: number): void {
    this.#seen = seen;
  }

  /** Holds back what is out of date. Once the program has caught up, its word is final even if it changed nothing. */
  settle(tree: ViewTree): void {
    for (const [id, { number, names }] of this.#unanswered) {
      if (number > this.#seen) tree.untouch(id, [...names]);
      else {
        tree.touch(id, [...names]);
        this.#unanswered.delete(id);
      }
    }
    for (const [window, { number, to }] of this.#focusMoves) {
      // The keyboard may since have gone where the program is not told of it: into a menu, or a part of the control.
      if (number > this.#seen || tree.get(window)?.node.props.focus === to) tree.untouch(window, ['focus']);
      if (number <= this.#seen) this.#focusMoves.delete(window);
    }
  }
}
