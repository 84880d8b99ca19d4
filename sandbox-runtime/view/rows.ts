import { html, setChildren } from './dom';
import type { Child } from './element-view';

/** Lays children out as a layout reads: row under row, each from left to right. */
export function layOutRows(body: HTMLElement, rows: Child[][]): void {
  body.classList.add('rows');
  const taken = new Set<Element>();
  const boxes = rows
    .filter((row) => row.length > 0)
    .map((row) => {
      const roots = row.map(({ view }) => view.root);
      // A row that is kept keeps the focus and scrolling of what is in it.
      const earlier = roots[0]?.parentElement;
      const box = earlier?.parentElement === body && !taken.has(earlier) ? earlier : html('div', { class: 'row' });
      taken.add(box);
      setChildren(box, roots);
      return box;
    });
  setChildren(body, boxes);
}
