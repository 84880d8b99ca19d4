/** For the `relief` option: no visible border. */
export const RELIEF_FLAT = 'flat';
/** For the `relief` option: the element seems to stand out of the window. */
export const RELIEF_RAISED = 'raised';
/** For the `relief` option: the element seems pressed into the window. */
export const RELIEF_SUNKEN = 'sunken';
/** For the `relief` option: a line cut round the element. */
export const RELIEF_GROOVE = 'groove';
/** For the `relief` option: a raised line round the element. */
export const RELIEF_RIDGE = 'ridge';
/** For the `relief` option: a plain line round the element. */
export const RELIEF_SOLID = 'solid';

/** For `selectMode`: one item at a time. */
export const SELECT_MODE_SINGLE = 'single';
/** For `selectMode`: one item at a time, just like `SELECT_MODE_SINGLE`. */
export const SELECT_MODE_BROWSE = 'browse';
/** For `selectMode`: each click adds an item to the choice, or takes it away. */
export const SELECT_MODE_MULTIPLE = 'multiple';
/** For `selectMode`: a click chooses one item, Ctrl+click adds another, and Shift+click adds a range. */
export const SELECT_MODE_EXTENDED = 'extended';
/** For the `selectMode` of a Table or a Tree: rows cannot be chosen. */
export const TABLE_SELECT_MODE_NONE = 'none';

export {
  SELECT_MODE_BROWSE as LISTBOX_SELECT_MODE_BROWSE,
  SELECT_MODE_BROWSE as TABLE_SELECT_MODE_BROWSE,
  SELECT_MODE_EXTENDED as LISTBOX_SELECT_MODE_EXTENDED,
  SELECT_MODE_EXTENDED as TABLE_SELECT_MODE_EXTENDED,
  SELECT_MODE_MULTIPLE as LISTBOX_SELECT_MODE_MULTIPLE,
  SELECT_MODE_SINGLE as LISTBOX_SELECT_MODE_SINGLE,
};

/** The middle part of a Table's click event, `[key, sg.TABLE_CLICKED_INDICATOR, [row, column]]`. */
export const TABLE_CLICKED_INDICATOR = '+CLICKED+';
/** A Multiline whose key contains this is left out of `values`, as with `writeOnly: true`. */
export const WRITE_ONLY_KEY = '__WRITE ONLY__';

/** For a Frame's `titleLocation`: above, in the middle. */
export const TITLE_LOCATION_TOP = 'n';
/** For a Frame's `titleLocation`: above, on the left. */
export const TITLE_LOCATION_TOP_LEFT = 'nw';
/** For a Frame's `titleLocation`: above, on the right. */
export const TITLE_LOCATION_TOP_RIGHT = 'ne';
/** For a Frame's `titleLocation`: below, in the middle. */
export const TITLE_LOCATION_BOTTOM = 's';
/** For a Frame's `titleLocation`: below, on the left. */
export const TITLE_LOCATION_BOTTOM_LEFT = 'sw';
/** For a Frame's `titleLocation`: below, on the right. */
export const TITLE_LOCATION_BOTTOM_RIGHT = 'se';
/** For a Frame's `titleLocation`: on the left side. */
export const TITLE_LOCATION_LEFT = 'w';
/** For a Frame's `titleLocation`: on the right side. */
export const TITLE_LOCATION_RIGHT = 'e';

/** ▲, to use in a Text or on a Button. */
export const SYMBOL_UP = '▲';
/** ▼, to use in a Text or on a Button. */
export const SYMBOL_DOWN = '▼';
/** ◄, to use in a Text or on a Button. */
export const SYMBOL_LEFT = '◄';
/** ►, to use in a Text or on a Button. */
export const SYMBOL_RIGHT = '►';
/** █, to use in a Text or on a Button. */
export const SYMBOL_SQUARE = '█';
/** ●, to use in a Text or on a Button. */
export const SYMBOL_CIRCLE = '●';
/** ○, to use in a Text or on a Button. */
export const SYMBOL_CIRCLE_OUTLINE = '○';
/** ✅, to use in a Text or on a Button. */
export const SYMBOL_CHECK = '✅';
/** ✓, to use in a Text or on a Button. */
export const SYMBOL_CHECK_SMALL = '✓';
/** ❎, to use in a Text or on a Button. */
export const SYMBOL_X = '❎';
/** ✗, to use in a Text or on a Button. */
export const SYMBOL_X_SMALL = '✗';
