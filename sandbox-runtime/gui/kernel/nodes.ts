import type { Action } from '../../protocol/actions';
import { LIMITS } from '../../protocol/limits';
import type { Patch } from '../../protocol/patches';
import type { Kind, NodeId, PropName, Props } from '../../protocol/props';
import { programFrames } from './errors';
import { link, send } from './link';
import { abort } from './problems';

type ListProp = { [P in PropName]-?: NonNullable<Props[P]> extends unknown[] ? P : never }[PropName];
type Item<P extends ListProp> = NonNullable<Props[P]>[number];

const mounted = new Map<NodeId, ViewNode>();
const dirty = new Set<ViewNode>();
const preparations = new Set<() => void>();
let lastId = 0;

/** The part of a window or element that is on screen. Changes gather until the next flush. */
export class ViewNode {
  readonly id: NodeId = ++lastId;
  /** Read freely, but change only with `set` and `append`. */
  readonly props: Props = {};
  private sent = false;
  /** Holds the stack of the call that made it, until the inspector has been told. */
  private birth = link.options.trace ? new Error() : undefined;
  private changed = new Set<PropName>();
  /** For each list that has only grown since the last flush, its length then. */
  private grown = new Map<PropName, number>();

  constructor(
    readonly kind: Kind,
    props: Props,
    readonly onAction?: (action: Action) => void,
  ) {
    this.set(props);
  }

  /** `undefined` leaves a prop as it is, so that options can be passed straight through; `null` removes it. */
  set(props: { [P in PropName]?: Props[P] | null }): void {
    const own: Partial<Record<PropName, unknown>> = this.props;
    for (const name of Object.keys(props) as PropName[]) {
      const value = props[name];
      if (value === undefined) continue;
      if (value === null) Reflect.deleteProperty(own, name);
      else own[name] = value;
      if (!this.sent) continue;
      this.changed.add(name);
      this.grown.delete(name);
      dirty.add(this);
    }
  }

  /** Adds to a list prop in place, so the list given to `set` must be the node's own. */
  append<P extends ListProp>(name: P, item: Item<P>): void {
    const own: Partial<Record<PropName, unknown>> = this.props;
    const list = (own[name] ??= []) as unknown[];
    this.grow(name, list.length);
    list.push(item);
  }

  /** Adds to the end of `value`, so that only the addition is sent. */
  appendText(text: string): void {
    const { value = '' } = this.props;
    this.grow('value', value.length);
    this.props.value = value + text;
  }

  private grow(name: PropName, length: number): void {
    if (!this.sent) return;
    if (!this.changed.has(name) && !this.grown.has(name)) this.grown.set(name, length);
    dirty.add(this);
  }

  mount(): void {
    if (mounted.size >= LIMITS.nodes) {
      abort(`The program has more than ${LIMITS.nodes} elements at once.`, {
        hint: 'Look for a loop that keeps adding them.',
      });
    }
    mounted.set(this.id, this);
    dirty.add(this);
  }

  unmount(): void {
    mounted.delete(this.id);
    if (this.sent) dirty.add(this);
    else dirty.delete(this);
  }

  noteOrigin(): void {
    if (!this.birth) return;
    this.set({ origin: programFrames(this.birth)[0] });
    this.birth = undefined;
  }

  /** Adds the patches that bring a scene up to date with this node. */
  describeChanges(patches: Patch[]): void {
    const { id, kind, props, changed, grown } = this;
    const wasSent = this.sent;
    this.sent = mounted.has(id);
    if (!this.sent) patches.push({ op: 'remove', id });
    else if (!wasSent) patches.push({ op: 'create', id, kind, props });
    else {
      if (changed.size > 0) {
        const unset = [...changed].filter((name) => !(name in props));
        const values = Object.fromEntries([...changed].map((name) => [name, props[name]]));
        patches.push({ op: 'set', id, props: values, unset: unset.length > 0 ? unset : undefined });
      }
      for (const [name, from] of grown) {
        patches.push({ op: 'append', id, props: { [name]: (props[name] as unknown[] | string).slice(from) } });
      }
    }
    changed.clear();
    grown.clear();
  }
}

/** Runs `task` once, just before the next flush. For props that are too costly to work out at every change. */
export function beforeFlush(task: () => void): void {
  preparations.add(task);
}

function sendChanges(): ViewNode[] {
  const nodes = [...dirty];
  const patches: Patch[] = [];
  for (const node of nodes) node.describeChanges(patches);
  dirty.clear();
  if (nodes.length > 0) send({ type: 'patches', patches, seen: link.seen });
  return nodes;
}

/** Sends everything that has changed, as one message. */
export function flushNodes(): void {
  for (const task of preparations) task();
  preparations.clear();
  // Reading a stack costs more than making an element, so it is left until the view has something to draw.
  for (const node of sendChanges()) node.noteOrigin();
  sendChanges();
}

let acting = false;

/** Whether what is happening now is the user's doing, and not the program's or a timer's. */
export const isUserActing = (): boolean => acting;

/** An action can cross with the patch that removed its target; it is then dropped. */
export function dispatch(action: Action): void {
  acting = true;
  mounted.get(action.id)?.onAction?.(action);
  acting = false;
}
