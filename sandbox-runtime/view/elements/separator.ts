import { html, setAttribute } from '../dom';
import type { ElementFactory } from '../element-view';
import './separator.css';

export const separatorView: ElementFactory = () => {
  const root = html('div', { role: 'separator' });
  return { root, update: ({ vertical }) => setAttribute(root, 'aria-orientation', vertical ? 'vertical' : undefined) };
};

export const spacerView: ElementFactory = () => ({ root: html('div'), update() {} });
