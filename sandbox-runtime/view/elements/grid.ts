import { html, setAttribute, setChildren } from '../dom';
import type { Child, ElementFactory } from '../element-view';
import './grid.css';

export const gridView: ElementFactory = ({ node }) => {
  const root = html('div');
  const cells = new WeakMap<Child, HTMLElement>();

  function cellOf(child: Child, row: number, index: number): HTMLElement {
    const cell = cells.get(child) ?? html('div', { class: 'grid-cell' }, child.view.root);
    cells.set(child, cell);
    const { column = index, columnSpan = 1, rowSpan = 1, sticky = '' } = node.props.places?.[row]?.[index] ?? {};
    cell.style.gridArea = `${row + 1} / ${column + 1} / span ${rowSpan} / span ${columnSpan}`;
    setAttribute(cell, 'data-sticky', sticky);
    return cell;
  }

  return {
    root,
    update({ weights = [] }) {
      const tracks = weights.map((weight) => (weight > 0 ? `minmax(max-content, ${weight}fr)` : 'auto'));
      root.style.gridTemplateColumns = tracks.join(' ');
    },
    arrange(rows) {
      setChildren(
        root,
        rows.flatMap((row, rowIndex) => row.map((child, index) => cellOf(child, rowIndex, index))),
      );
    },
  };
};
