import { characters, lines, pixels } from '../common-props';
import { html } from '../dom';
import type { ElementFactory } from '../element-view';
import './text.css';

export const textView: ElementFactory = ({ node }) => {
  const root = html('div', node.kind === 'statusBar' ? { class: 'text', role: 'status' } : {});
  return {
    root,
    sizing: 'own',
    update({ text = '', size, pixelSize }, changed) {
      if (changed.has('text')) root.textContent = text;
      if (!changed.has('size') && !changed.has('pixelSize')) return;
      // Words are never cut off: a single line grows wider, and a block wraps and grows taller.
      const width = pixels(pixelSize?.[0]) || characters(size?.[0]);
      const wraps = width !== '' && size?.[1] !== 1;
      root.classList.toggle('wraps', wraps);
      root.style.width = wraps ? width : '';
      root.style.minWidth = width;
      root.style.minHeight = pixels(pixelSize?.[1]) || lines(size?.[1]);
    },
  };
};

export { textView as statusBarView };
