import { isBranch, parentRow, shownTreeRows } from '../../protocol/tree-rows';
import { html, icon, setAttribute } from '../dom';
import type { ElementFactory } from '../element-view';
import { ColumnList } from '../lists/column-list';
import { setVariable } from '../look';

export const treeView: ElementFactory = (context) => {
  const { props } = context.node;
  let open = new Set<number>();
  const columns = new ColumnList(context, 'treegrid', decorate);
  const { list } = columns;

  function toggle(index: number): void {
    if (isBranch(props, index)) context.send({ type: 'expand', index, open: !open.has(index) });
  }

  function decorate(row: HTMLElement, index: number): void {
    const depth = props.depths?.[index] ?? 0;
    const picture = props.icons?.stock[props.icons.ofRows[index] ?? -1];
    const arrow = html('span', { class: 'tree-arrow' });
    setAttribute(row, 'aria-level', depth + 1);
    setVariable(row, 'depth', depth);
    row.firstElementChild?.prepend(arrow, ...(picture ? [html('img', { src: picture.url, alt: '' })] : []));
    if (!isBranch(props, index)) return;
    setAttribute(row, 'aria-expanded', open.has(index));
    row.addEventListener('dblclick', () => toggle(index));
    arrow.append(icon('M6.5 4l4 4-4 4'));
    arrow.addEventListener('click', () => toggle(index));
    for (const name of ['click', 'dblclick']) arrow.addEventListener(name, (event) => event.stopPropagation());
  }

  list.root.addEventListener('keydown', (event) => {
    const { cursor } = list;
    if (cursor < 0 || props.disabled || (event.key !== 'ArrowRight' && event.key !== 'ArrowLeft')) return;
    event.preventDefault();
    const inwards = event.key === 'ArrowRight';
    if (inwards !== open.has(cursor)) return toggle(cursor);
    const next = inwards ? cursor + 1 : parentRow(props, cursor);
    if (next >= 0) list.moveTo(next, event);
  });

  return {
    root: list.root,
    control: list.root,
    sizing: 'own',
    update(_, changed) {
      const isRedrawn = changed.has('cells') || changed.has('expanded');
      if (isRedrawn) open = new Set(props.expanded);
      columns.update(props, changed, isRedrawn ? shownTreeRows(props) : undefined);
    },
    dispose: () => list.rows.dispose(),
  };
};
