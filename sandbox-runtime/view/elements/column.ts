import { html } from '../dom';
import type { ElementFactory } from '../element-view';
import './column.css';

export const columnView: ElementFactory = () => {
  const body = html('div');
  return { root: html('div', {}, body), body, update() {} };
};
