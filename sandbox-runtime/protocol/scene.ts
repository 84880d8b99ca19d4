import type { Patch } from './patches';
import type { Kind, NodeId, PropName, Props } from './props';

export interface SceneNode {
  readonly id: NodeId;
  readonly kind: Kind;
  readonly props: Props;
}

/** What a program has on screen, rebuilt from its patches. The view and the checker each keep one. */
export class Scene {
  readonly nodes = new Map<NodeId, SceneNode>();

  /** Patches that name a missing node are ignored. The scene never changes a patch, so recordings can be replayed. */
  apply(patches: readonly Patch[]): void {
    for (const patch of patches) {
      if (patch.op === 'create')
        this.nodes.set(patch.id, { id: patch.id, kind: patch.kind, props: { ...patch.props } });
      else if (patch.op === 'remove') this.nodes.delete(patch.id);
      else {
        const props = this.nodes.get(patch.id)?.props;
        if (!props) continue;
        if (patch.op === 'append') appendProps(props, patch.props);
        else for (const name of patch.unset ?? []) Reflect.deleteProperty(props, name);
        if (patch.op === 'set') Object.assign(props, patch.props);
      }
    }
  }

  /** Oldest first. */
  windows(): SceneNode[] {
    return [...this.nodes.values()].filter((node) => node.kind === 'window');
  }

  rows(node: SceneNode): SceneNode[][] {
    return (node.props.rows ?? []).map((row) => row.flatMap((id) => this.nodes.get(id) ?? []));
  }
}

function appendProps(props: Partial<Record<PropName, unknown>>, additions: Props): void {
  for (const [name, items] of Object.entries(additions) as [PropName, unknown][]) {
    const list = props[name] ?? (typeof items === 'string' ? '' : []);
    if (typeof list === 'string' && typeof items === 'string') props[name] = list + items;
    if (Array.isArray(list) && Array.isArray(items)) props[name] = list.concat(items);
  }
}
