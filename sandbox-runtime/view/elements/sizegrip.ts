import { html, icon } from '../dom';
import type { ElementFactory } from '../element-view';
import './sizegrip.css';

/** The window around it does the resizing, as it does for its own edges. */
export const sizegripView: ElementFactory = () => {
  const attributes = { role: 'group', tabindex: '0', 'aria-label': 'Resize the window with the arrow keys' };
  return { root: html('div', attributes, icon('M14 4L4 14M14 8.5L8.5 14M14 13l-1 1')), update() {} };
};
