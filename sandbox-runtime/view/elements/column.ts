import { html, setAttribute } from '../dom';
import type { ElementFactory } from '../element-view';
import { Scrolling } from '../scrolling';
import './column.css';

export const columnView: ElementFactory = () => {
  const body = html('div');
  const root = html('div', {}, body);
  let scrolling: Scrolling | undefined;
  return {
    root,
    body,
    update({ scrolls, scrollTo }, changed) {
      if (changed.has('scrolls')) {
        setAttribute(root, 'data-scrolls', scrolls);
        setAttribute(root, 'tabindex', scrolls && 0);
      }
      if (!changed.has('scrollTo')) return;
      // Rows that come in the same batch are drawn after this, and the scroll must take them into account.
      queueMicrotask(() => (scrolling ??= new Scrolling(root)).around(scrollTo, () => {}));
    },
    dispose: () => scrolling?.dispose(),
  };
};
