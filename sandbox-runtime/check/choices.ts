import { splitCells } from '../protocol/cells';
import type { Action, Modifiers } from '../protocol/actions';
import { positionAfterKey } from '../protocol/list-keys';
import type { Scene, SceneNode } from '../protocol/scene';
import { parentRow, shownTreeRows } from '../protocol/tree-rows';

/** The labels that `select` can choose from, by index. A row is known by its first cell, and a hidden tab has none. */
export function choiceLabels(scene: Scene, node: SceneNode): (string | undefined)[] {
  const { items, cells } = node.props;
  if (node.kind !== 'tabGroup') return items ?? cells?.map((row) => splitCells(row)[0] ?? '') ?? [];
  return scene.rows(node).flatMap((row) => row.map((tab) => (tab.props.hidden ? undefined : tab.props.text)));
}

/** What a person does to a tree to bring a row into view: opens each closed branch above it, outermost first. */
export function openingActions({ id, props }: SceneNode, index: number): Action[] {
  const actions: Action[] = [];
  for (let row = parentRow(props, index); row >= 0; row = parentRow(props, row)) {
    if (!props.expanded?.includes(row)) actions.unshift({ type: 'expand', id, index: row, open: true });
  }
  return actions;
}

const SIDEWAYS = new Map([
  ['ArrowRight', 1],
  ['ArrowLeft', -1],
]);
const UPWARDS = new Map([
  ['ArrowUp', 1],
  ['ArrowDown', -1],
]);
const USUAL_PAGE = 10;

function slideFor({ id, props }: SceneNode, key: string): Action | undefined {
  const { range = [0, 0], step = 1, position = 0 } = props;
  if (key === 'Home' || key === 'End')
    return { type: 'slide', id, to: (key === 'Home' ? Math.min : Math.max)(...range) };
  // The keys along a slider follow the way it points. Those across it always mean more and less.
  const [along, across] = props.vertical ? [UPWARDS, SIDEWAYS] : [SIDEWAYS, UPWARDS];
  const steps = across.get(key) ?? (along.get(key) ?? 0) * Math.sign(range[1] - range[0]);
  return steps ? { type: 'slide', id, to: position + steps * step } : undefined;
}

function moveInList({ id, kind, props }: SceneNode, key: string, { shift }: Modifiers): Action | undefined {
  if (props.selectMode === 'multiple' || props.selectMode === 'none') return undefined;
  const rows = kind === 'tree' ? shownTreeRows(props) : [...(props.items ?? props.cells ?? []).keys()];
  const current = rows.indexOf(props.selected?.at(key === 'ArrowUp' ? 0 : -1) ?? -1);
  const position = positionAfterKey(key, current, rows.length, props.size?.[1] ?? USUAL_PAGE);
  const index = position === current ? undefined : rows[position ?? -1];
  return index === undefined ? undefined : { type: 'select', id, index, extend: shift };
}

/** What the view reports, besides the key itself, for an arrow key or the like in a slider, a spinner or a list. */
export function movementFor(node: SceneNode, key: string, modifiers: Modifiers): Action | undefined {
  if (modifiers.ctrl || modifiers.alt) return undefined;
  if (node.kind === 'slider') return slideFor(node, key);
  if (node.props.selectMode) return moveInList(node, key, modifiers);
  const by = node.kind === 'spin' && UPWARDS.get(key);
  return by ? { type: 'spin', id: node.id, by } : undefined;
}
