import type { Picture } from '../../protocol/props';
import { pictureSource } from '../images/options';
import { GuiError } from '../kernel/errors';
import { brief, DESCRIBE, inspect } from '../kernel/inspect';
import { type Key, keyName, type Loose } from '../keys';
import * as read from '../options/readers';
import { signature } from '../options/signature';
import type { Printable } from '../options/types';

/** One node of a `TreeData`. */
export interface TreeNode {
  readonly key: Loose;
  /** The key of the node that it is under, or `''` at the top. */
  readonly parent: Loose;
  /** The words in the tree's own column. */
  text: string;
  /** One item for each of the other columns. */
  values: Loose[];
  /** The nodes directly under it. */
  readonly children: TreeNode[];
  /** @internal */
  icon?: Picture | null;
}

const parseInsert = signature('TreeData.insert', ['parent', 'key', 'text', 'values', 'icon'], {
  parent: read.key,
  key: read.key,
  text: read.text,
  values: read.list,
  icon: pictureSource,
});

/** The nodes that a Tree shows. Make one with `sg.TreeData()`. */
export class TreeNodes {
  /** @internal */
  private readonly root: TreeNode = { key: '', parent: '', text: '', values: [], children: [] };
  /** @internal */
  private readonly byKey = new Map([['', this.root]]);

  /**
   * Adds a node under the one whose key is `parent`, or at the top if `parent` is `''`. `values` fills the columns
   * that have headings, and `icon` is a small picture in base64.
   */
  insert(parent: Key, key: Key, text: Printable, values?: readonly unknown[], icon?: string | { icon?: string }): void;
  insert(parent: Key, key: Key, text: Printable, options: { values?: readonly unknown[]; icon?: string }): void;
  insert(...args: unknown[]): void {
    const { parent = '', key = '', text = '', values = [], icon } = parseInsert(args);
    const above = this.byKey.get(keyName(parent));
    if (!above) {
      throw new GuiError(`The TreeData has no node with the key ${brief(parent)} to put ${brief(key)} under.`, {
        hint: "Insert a parent before its children. A node at the top has the parent ''.",
      });
    }
    if (this.byKey.has(keyName(key))) {
      throw new GuiError(`The TreeData already has a node with the key ${brief(key)}.`, {
        hint: "Give each node a key of its own. The key '' stands for the top of the tree.",
      });
    }
    const node = { key, parent, text, values, children: [], icon };
    above.children.push(node);
    this.byKey.set(keyName(key), node);
  }

  /** The node with this key, such as one from the Tree's entry in `values`. */
  find(key: Key): TreeNode {
    const node = this.byKey.get(keyName(key));
    if (!node) throw new GuiError(`The TreeData has no node with the key ${brief(key)}.`);
    return node;
  }

  /** @internal Every node in reading order. No recursion, since a tree can be any depth. */
  flatten(): { node: TreeNode; depth: number }[] {
    const rows = [];
    const waiting = [{ node: this.root, depth: -1 }];
    for (let next; (next = waiting.pop());) {
      if (next.depth >= 0) rows.push(next);
      for (const node of next.node.children.toReversed()) waiting.push({ node, depth: next.depth + 1 });
    }
    return rows;
  }

  /** @internal */
  [DESCRIBE](): string {
    const lines = this.flatten().map(
      ({ node, depth }) => `${'  '.repeat(depth + 1)}${inspect(node.key)}: ${node.text} ${inspect(node.values)}`,
    );
    return ['TreeData', ...lines].join('\n');
  }
}

/** The nodes that a Tree shows. */
export type TreeData = TreeNodes;

/**
 * Starts an empty set of nodes for a Tree. Add each with `insert(parent, key, text, values)`.
 *
 * @example
 * const data = sg.TreeData();
 * data.insert('', 'birds', 'Birds');
 * data.insert('birds', 'owl', 'Owl');
 * await sg.Window('TreeData', [[sg.Tree(data, { showExpanded: true, numRows: 3 })]]).read({ close: true });
 */
export function TreeData(): TreeData {
  return new TreeNodes();
}
