import { html, setAttribute } from '../dom';
import type { ElementFactory } from '../element-view';
import { applyLook } from '../look';
import './frame.css';

export const frameView: ElementFactory = () => {
  const title = html('legend');
  const body = html('div');
  const root = html('fieldset', {}, title, body);
  return {
    root,
    body,
    update({ text = '', headingLook, titleSide = 'top', titleAlign = 'start' }) {
      title.textContent = text;
      title.hidden = text === '';
      applyLook(title, headingLook);
      setAttribute(root, 'data-side', titleSide);
      setAttribute(title, 'data-align', titleAlign);
    },
  };
};
