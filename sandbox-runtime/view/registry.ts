import type { Kind } from '../protocol/props';
import type { ElementFactory } from './element-view';
import { buttonView } from './elements/button';
import { buttonMenuView } from './elements/button-menu';
import { columnView } from './elements/column';
import { drawingView } from './elements/drawing';
import { imageView } from './elements/image';
import { inputView } from './elements/input';
import { listboxView } from './elements/listbox';
import { menuView } from './elements/menu';
import { multilineView } from './elements/multiline';
import { sizegripView } from './elements/sizegrip';
import { sliderView } from './elements/slider';
import { textView } from './elements/text';
import { themeGalleryView } from './elements/theme-gallery';

/** The view of each kind of element. Windows are drawn by the desktop. */
export const ELEMENT_VIEWS: Partial<Record<Kind, ElementFactory>> = {
  button: buttonView,
  buttonMenu: buttonMenuView,
  canvas: drawingView,
  column: columnView,
  graph: drawingView,
  image: imageView,
  input: inputView,
  listbox: listboxView,
  menu: menuView,
  multiline: multilineView,
  sizegrip: sizegripView,
  slider: sliderView,
  text: textView,
  themeGallery: themeGalleryView,
};
