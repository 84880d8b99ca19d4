import type { ElementFactory } from '../element-view';
import { ColumnList } from '../lists/column-list';

export const tableView: ElementFactory = (context) => {
  const columns = new ColumnList(context, 'grid');
  const { root, rows } = columns.list;
  return {
    root,
    control: root,
    sizing: 'own',
    update: (props, changed) => columns.update(props, changed, changed.has('cells') ? props.cells?.length : undefined),
    dispose: () => rows.dispose(),
  };
};
