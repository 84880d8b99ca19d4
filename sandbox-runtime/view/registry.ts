import type { Kind } from '../protocol/props';
import type { ElementFactory } from './element-view';
import { buttonView } from './elements/button';
import { buttonMenuView } from './elements/button-menu';
import { checkboxView, radioView } from './elements/checkbox';
import { columnView } from './elements/column';
import { comboView, optionMenuView } from './elements/combo';
import { drawingView } from './elements/drawing';
import { frameView } from './elements/frame';
import { gridView } from './elements/grid';
import { imageView } from './elements/image';
import { inputView } from './elements/input';
import { listboxView } from './elements/listbox';
import { menuView } from './elements/menu';
import { multilineView } from './elements/multiline';
import { paneView } from './elements/pane';
import { progressBarView } from './elements/progress-bar';
import { separatorView, spacerView } from './elements/separator';
import { sizegripView } from './elements/sizegrip';
import { sliderView } from './elements/slider';
import { spinView } from './elements/spin';
import { tableView } from './elements/table';
import { tabGroupView, tabView } from './elements/tabs';
import { statusBarView, textView } from './elements/text';
import { themeGalleryView } from './elements/theme-gallery';
import { treeView } from './elements/tree';

/** The view of each kind of element. Windows are drawn by the desktop. */
export const ELEMENT_VIEWS: Partial<Record<Kind, ElementFactory>> = {
  button: buttonView,
  buttonMenu: buttonMenuView,
  canvas: drawingView,
  checkbox: checkboxView,
  column: columnView,
  combo: comboView,
  frame: frameView,
  graph: drawingView,
  grid: gridView,
  image: imageView,
  input: inputView,
  listbox: listboxView,
  menu: menuView,
  multiline: multilineView,
  optionMenu: optionMenuView,
  pane: paneView,
  progressBar: progressBarView,
  radio: radioView,
  separator: separatorView,
  sizegrip: sizegripView,
  slider: sliderView,
  spacer: spacerView,
  spin: spinView,
  statusBar: statusBarView,
  tab: tabView,
  tabGroup: tabGroupView,
  table: tableView,
  text: textView,
  themeGallery: themeGalleryView,
  tree: treeView,
};
