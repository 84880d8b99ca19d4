import { characters, pixels } from '../common-props';
import { html, setAttribute } from '../dom';
import type { ElementFactory } from '../element-view';
import { setVariable } from '../look';
import './progress-bar.css';

export const progressBarView: ElementFactory = () => {
  const root = html('div', { role: 'progressbar', 'aria-valuemin': '0' }, html('div'));
  return {
    root,
    control: root,
    sizing: 'own',
    update({ range: [, max] = [0, 0], position = 0, vertical = false, size, pixelSize, accent, trough }) {
      const thickness = pixelSize?.[1] ?? size?.[1];
      setAttribute(root, 'aria-valuemax', max);
      setAttribute(root, 'aria-valuenow', position);
      root.classList.toggle('upright', vertical);
      setVariable(root, 'done', max > 0 ? position / max : 0);
      setVariable(root, 'length', pixels(pixelSize?.[0]) || characters(size?.[0]) || undefined);
      setVariable(root, 'thickness', thickness && thickness > 1 ? pixels(thickness) : undefined);
      setVariable(root, 'accent', accent);
      setVariable(root, 'trough', trough);
    },
  };
};
