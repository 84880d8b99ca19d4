import { labelAmong } from '../protocol/labels';
import { LIMITS } from '../protocol/limits';
import type { Patch } from '../protocol/patches';
import type { NodeId, PropName } from '../protocol/props';
import { Scene, type SceneNode } from '../protocol/scene';
import { linkLabel, setFallbackName } from './accessible-name';
import { applyCommonProps } from './common-props';
import type { Child, ElementView } from './element-view';
import { layOutRows } from './rows';

/** Far deeper than any real layout, and shallow enough for every browser's stack. */
const MAX_DEPTH = 100;

export interface Drawn extends Child {
  readonly parent: Drawn | null;
  readonly depth: number;
  children: Drawn[];
}

export const windowOf = (drawn: Drawn): Drawn => (drawn.parent ? windowOf(drawn.parent) : drawn);

export interface TreeOwner {
  /** Gives nothing for a kind that cannot be drawn. */
  createView(node: SceneNode): ElementView | undefined;
  created(drawn: Drawn): void;
  updated(drawn: Drawn, changed: ReadonlySet<PropName>): void;
  erased(drawn: Drawn): void;
}

/**
 * Keeps one view for each node that can be reached from a window. A node is drawn in the first place that names it
 * and nowhere else, which is why cycles and repeats in `rows` are harmless.
 */
export class ViewTree {
  readonly scene = new Scene();
  readonly #owner: TreeOwner;
  readonly #drawn = new Map<NodeId, Drawn>();
  readonly #byRoot = new WeakMap<EventTarget, Drawn>();
  /** Containers whose rows name a node that does not exist yet. */
  readonly #awaiting = new Map<NodeId, Drawn>();
  readonly #replaced = new Set<NodeId>();
  readonly #changes = new Map<NodeId, Set<PropName>>();
  #windowCount = 0;

  constructor(owner: TreeOwner) {
    this.#owner = owner;
  }

  get(id: NodeId): Drawn | undefined {
    return this.#drawn.get(id);
  }

  /** The innermost node whose view holds `target`, then each container around it, ending with the window. */
  chainAt(target: EventTarget | null): Drawn[] {
    let element = target instanceof Element ? target : null;
    while (element && !this.#byRoot.has(element)) element = element.parentElement;
    const chain: Drawn[] = [];
    for (let drawn = element && this.#byRoot.get(element); drawn; drawn = drawn.parent) chain.push(drawn);
    return chain;
  }

  /** Changes the scene at once, and the screen at the next `draw`. */
  apply(patches: readonly Patch[]): void {
    this.scene.apply(patches);
    for (const patch of patches) {
      if (patch.op === 'create' || patch.op === 'remove') this.#replaced.add(patch.id);
      else this.touch(patch.id, Object.keys(patch.props) as PropName[]);
      if (patch.op === 'set' && patch.unset) this.touch(patch.id, patch.unset);
    }
  }

  touch(id: NodeId, names: readonly PropName[]): void {
    if (!this.#drawn.has(id)) return;
    const changed = this.#changes.get(id) ?? new Set();
    for (const name of names) changed.add(name);
    this.#changes.set(id, changed);
  }

  /** Leaves changes out of the next `draw`. */
  untouch(id: NodeId, names: readonly PropName[]): void {
    for (const name of names) this.#changes.get(id)?.delete(name);
  }

  draw(): void {
    const newWindows: SceneNode[] = [];
    for (const id of this.#replaced) {
      const drawn = this.#drawn.get(id);
      const parent = drawn?.parent ?? this.#awaiting.get(id);
      this.#awaiting.delete(id);
      if (drawn) this.#erase(drawn);
      if (parent) this.touch(parent.node.id, ['rows']);
      const node = this.scene.nodes.get(id);
      if (node?.kind === 'window') newWindows.push(node);
    }
    this.#replaced.clear();

    // Every container lets go before any takes hold, so that a node can move within one batch.
    for (const [id, changed] of this.#changes) if (changed.has('rows')) this.#releaseChildren(id);
    for (const [id, changed] of this.#changes) {
      const drawn = this.#drawn.get(id);
      if (!drawn || changed.size === 0) continue;
      this.#update(drawn, changed);
      guarded(() => drawn.parent?.view.childChanged?.(drawn, changed));
    }
    this.#changes.clear();
    for (const node of newWindows) if (this.#windowCount < LIMITS.windows) this.#create(node, null);
  }

  eraseAll(): void {
    for (const drawn of this.#drawn.values()) if (!drawn.parent) this.#erase(drawn);
  }

  #create(node: SceneNode, parent: Drawn | null): Drawn | undefined {
    const view = guarded(() => this.#owner.createView(node));
    if (!view) return undefined;
    const drawn: Drawn = { node, view, parent, depth: (parent?.depth ?? 0) + 1, children: [] };
    if (!view.bare) view.root.classList.add('element', node.kind);
    if (!parent) this.#windowCount++;
    this.#drawn.set(node.id, drawn);
    this.#byRoot.set(view.root, drawn);
    this.#changes.delete(node.id);
    this.#owner.created(drawn);
    setFallbackName(drawn);
    this.#update(drawn, new Set(Object.keys(node.props) as PropName[]), true);
    return drawn;
  }

  #update(drawn: Drawn, changed: ReadonlySet<PropName>, isNew = false): void {
    const { node, view } = drawn;
    guarded(() => {
      applyCommonProps(view, node.props, changed);
      if (!isNew && (changed.has('text') || changed.has('tooltip') || changed.has('description')))
        setFallbackName(drawn);
      view.update(node.props, changed);
      if (changed.has('rows') && (view.body || view.arrange)) this.#arrange(drawn);
      this.#owner.updated(drawn, changed);
    });
  }

  #arrange(parent: Drawn): void {
    const placed = new Set<Drawn>();
    const rows = (parent.node.props.rows ?? []).map((ids) =>
      ids.flatMap((id) => {
        const child = this.#drawn.get(id) ?? this.#createChild(id, parent);
        if (child?.parent !== parent || placed.has(child)) return [];
        placed.add(child);
        return child;
      }),
    );
    parent.children = [...placed];
    rows.forEach((row, rowIndex) =>
      row.forEach((child, index) => {
        if (child.view.control && !child.node.props.text) linkLabel(child, labelAmong(rows, rowIndex, index));
      }),
    );
    if (parent.view.arrange) parent.view.arrange(rows);
    else if (parent.view.body) layOutRows(parent.view.body, rows);
  }

  #createChild(id: NodeId, parent: Drawn): Drawn | undefined {
    const node = this.scene.nodes.get(id);
    if (!node) this.#awaiting.set(id, parent);
    return node && node.kind !== 'window' && parent.depth < MAX_DEPTH ? this.#create(node, parent) : undefined;
  }

  #releaseChildren(id: NodeId): void {
    const parent = this.#drawn.get(id);
    if (!parent) return;
    const kept = new Set(parent.node.props.rows?.flat());
    for (const child of parent.children) if (!kept.has(child.node.id)) this.#erase(child);
  }

  #erase(drawn: Drawn): void {
    if (this.#drawn.get(drawn.node.id) !== drawn) return;
    this.#drawn.delete(drawn.node.id);
    if (!drawn.parent) this.#windowCount--;
    this.#owner.erased(drawn);
    drawn.view.root.remove();
    for (const child of drawn.children) this.#erase(child);
    guarded(() => drawn.view.dispose?.());
  }
}

/** Props come from an untrusted program, and one view that chokes on them must not take the others down. */
function guarded<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    reportError(error);
    return undefined;
  }
}
