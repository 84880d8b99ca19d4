import { labelAmong } from '../protocol/labels';
import type { Kind } from '../protocol/props';
import type { Scene, SceneNode } from '../protocol/scene';

/** Kinds that only arrange others, or only take up room. A person does not see them as things. */
const UNSEEN: Kind[] = ['column', 'pane', 'grid', 'spacer', 'tab'];
const MAX_DEPTH = 100;

/** The rows of `node` as they are shown: nothing hidden, and of a tab group only the open tab. */
function shownRows(scene: Scene, node: SceneNode): SceneNode[][] {
  const rows = scene.rows(node);
  const candidates =
    node.kind === 'tabGroup' ? [rows.flat().filter((_, index) => node.props.selected?.[0] === index)] : rows;
  return candidates.map((row) => row.filter((child) => !child.props.hidden));
}

/** Everything shown inside `root`, in reading order, containers included. */
export function shownNodes(scene: Scene, root: SceneNode): SceneNode[] {
  const found = new Set<SceneNode>();
  const visit = (node: SceneNode, depth: number): void => {
    for (const child of shownRows(scene, node).flat()) {
      if (found.has(child) || depth > MAX_DEPTH) continue;
      found.add(child);
      visit(child, depth + 1);
    }
  };
  visit(root, 0);
  return [...found];
}

/** Everything inside `root`, shown or not, each with the containers round it, outermost first. */
export function ancestry(scene: Scene, root: SceneNode): Map<SceneNode, SceneNode[]> {
  const found = new Map<SceneNode, SceneNode[]>([[root, []]]);
  for (const [node, ancestors] of found) {
    if (ancestors.length > MAX_DEPTH) continue;
    for (const child of scene.rows(node).flat()) if (!found.has(child)) found.set(child, [...ancestors, node]);
  }
  return found;
}

/** The rows that a person would count: containers are looked through, and a menu bar or an empty row is no row. */
export function visualRows(scene: Scene, root: SceneNode): SceneNode[][] {
  const visited = new Set<SceneNode>();
  const linesOf = (node: SceneNode, depth: number): SceneNode[][] => {
    if (visited.has(node) || depth > MAX_DEPTH || node.kind === 'menu') return [];
    visited.add(node);
    if (!node.props.rows || node.kind === 'graph') return UNSEEN.includes(node.kind) ? [] : [[node]];
    return shownRows(scene, node).flatMap((row) => {
      const lines: SceneNode[][] = [];
      for (const child of row) linesOf(child, depth + 1).forEach((line, index) => (lines[index] ??= []).push(...line));
      return lines;
    });
  };
  return linesOf(root, 0);
}

/** Gives the words that name a control of `window`: its own, else those of the Text beside or above it, else its tooltip. */
export function labelsIn(scene: Scene, window: SceneNode): (node: SceneNode) => string {
  const labels = new Map<SceneNode, SceneNode>();
  // A label in another container counts too, but one in the control's own is surer, and so is noted last.
  visualRows(scene, window).forEach((row, rowIndex, rows) => {
    const above = rows[rowIndex - 1];
    row.forEach((node, index) => {
      const neighbour = row[index - 1] ?? (above?.length === 1 ? above[0] : undefined);
      if (neighbour?.kind === 'text') labels.set(node, neighbour);
    });
  });
  for (const container of [window, ...shownNodes(scene, window)]) {
    const rows = shownRows(scene, container).map((row) => row.map((node) => ({ node })));
    rows.forEach((row, rowIndex) =>
      row.forEach(({ node }, index) => {
        const label = labelAmong(rows, rowIndex, index);
        if (label) labels.set(node, label.node);
      }),
    );
  }
  return (node) => node.props.text ?? labels.get(node)?.props.text ?? node.props.tooltip ?? '';
}

/** The windows that a person can see, oldest first. */
export const shownWindows = (scene: Scene): SceneNode[] => scene.windows().filter((window) => !window.props.hidden);

/** The modal window, if any, that keeps the user from `window`. */
export function blockerOf(scene: Scene, window: SceneNode): SceneNode | undefined {
  const windows = shownWindows(scene);
  return windows.slice(windows.indexOf(window) + 1).findLast((later) => later.props.modal);
}
