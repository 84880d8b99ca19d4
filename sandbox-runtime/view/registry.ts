import type { Kind } from '../protocol/props';
import type { ElementFactory } from './element-view';
import { buttonView } from './elements/button';
import { columnView } from './elements/column';
import { inputView } from './elements/input';
import { textView } from './elements/text';

/** The view of each kind of element. Windows are drawn by the desktop. */
export const ELEMENT_VIEWS: Partial<Record<Kind, ElementFactory>> = {
  button: buttonView,
  column: columnView,
  input: inputView,
  text: textView,
};
