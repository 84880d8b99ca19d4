import * as v from 'valibot';
import { colorSchema, fontSchema, paletteSchema, pointSchema } from './appearance';
import { elementProps, lookSchema } from './controls';
import { drawingProps } from './drawing';
import { finiteSchema, integerSchema } from './numbers';

export * from './appearance';

/** What a node is. The view has one file for each kind. */
export const kindSchema = v.picklist([
  'window',
  'text',
  'input',
  'multiline',
  'button',
  'buttonMenu',
  'menu',
  'checkbox',
  'radio',
  'combo',
  'optionMenu',
  'spin',
  'slider',
  'listbox',
  'table',
  'tree',
  'progressBar',
  'statusBar',
  'image',
  'graph',
  'canvas',
  'themeGallery',
  'column',
  'frame',
  'tabGroup',
  'tab',
  'pane',
  'grid',
  'separator',
  'spacer',
  'sizegrip',
]);
export type Kind = v.InferOutput<typeof kindSchema>;

export const nodeIdSchema = integerSchema;
export type NodeId = number;

const extentSchema = v.strictTuple([v.nullable(finiteSchema), v.nullable(finiteSchema)]);

/** Menus are flat lists in reading order, so that no depth of nesting can overflow a reader's stack. */
export const menuItemSchema = v.object({
  /** As shown: no `&`, `!` or `::key`. */
  label: v.string(),
  /** 0 at the top; an item owns the deeper items that follow it. */
  depth: integerSchema,
  /** The index in `label` of the underlined hot key. */
  hotKey: v.optional(integerSchema),
  disabled: v.optional(v.boolean()),
  separator: v.optional(v.boolean()),
});
export type MenuItem = v.InferOutput<typeof menuItemSchema>;

/** Any element may have these. */
const commonProps = {
  /** The element's key as JSON, for actions files and the inspector. Checkers find things by what is shown. */
  key: v.string(),
  /** Line and column in the bundle of the call that made it, for the inspector. Sent only with `trace`. */
  origin: pointSchema,
  hidden: v.boolean(),
  disabled: v.boolean(),
  tooltip: v.string(),
  /** Width in characters and height in lines. */
  size: extentSchema,
  pixelSize: extentSchema,
  font: fontSchema,
  color: colorSchema,
  background: colorSchema,
  /** Outer spacing in pixels: top, right, bottom, left. */
  pad: v.strictTuple([finiteSchema, finiteSchema, finiteSchema, finiteSchema]),
  expandX: v.boolean(),
  expandY: v.boolean(),
  /** A CSS cursor keyword. */
  cursor: v.pipe(v.string(), v.regex(/^[a-z-]+$/)),
  /** Where the text sits, or for a container where its rows sit. */
  justify: v.picklist(['left', 'center', 'right']),
  /** Where the element sits within the height of its row. */
  align: v.picklist(['top', 'center', 'bottom']),
  relief: v.picklist(['flat', 'raised', 'sunken', 'groove', 'ridge', 'solid']),
  borderWidth: finiteSchema,
  /** Dragging the element moves its window. */
  grab: v.boolean(),
  /** A click raises an event, although the element is not a button. */
  clickable: v.boolean(),
  /** The right-click menu. Without one, the nearest ancestor's applies. */
  contextMenu: v.array(menuItemSchema),
  /** What the program wants to hear about: `pointer` phases, `geometry`, `key` and `keyUp`. */
  listens: v.array(v.string()),
  /** The children of a window or container, row by row. */
  rows: v.array(v.array(nodeIdSchema)),
};

const windowProps = {
  palette: paletteSchema,
  /** The element that has the keyboard. */
  focus: nodeIdSchema,
  /** Windows opened earlier take no input while this one is open. */
  modal: v.boolean(),
  /** The window does not take the keyboard from another until the user turns to it. */
  passive: v.boolean(),
  /** The title bar has no working X. */
  unclosable: v.boolean(),
  /** Where the program has put the top left corner. Without one, a window stays where the desktop or user put it. */
  location: pointSchema,
  /** How far from the middle of the desktop it opens. */
  offset: pointSchema,
  minSize: pointSchema,
  resizable: v.boolean(),
  minimizable: v.boolean(),
  windowState: v.picklist(['minimized', 'maximized']),
  keepOnTop: v.boolean(),
  /** Each new positive number brings the window to the front, and each negative one sends it to the back. */
  stacking: integerSchema,
  noTitlebar: v.boolean(),
  titlebar: lookSchema,
  /** The look of the menus that pop up: those of a menu bar or button menu, or a window's right-click menus. */
  menuLook: lookSchema,
  /** A data URL, shown in the title bar. */
  icon: v.pipe(v.string(), v.startsWith('data:image/')),
  /** From 0, invisible, to 1. */
  alpha: finiteSchema,
  /** Only the elements are drawn, on no background. */
  seeThrough: v.boolean(),
  /** How long the pointer rests on an element before its tooltip shows, in milliseconds. */
  tooltipDelay: finiteSchema,
  /** The menus of this node can be torn off, to stay open. */
  tearOff: v.boolean(),
};

const controlProps = {
  /** The words on it: a label, a caption, a title. */
  text: v.string(),
  /** What an editable field holds. */
  value: v.string(),
  readonly: v.boolean(),
  /** Shown in place of each character of `value`. */
  mask: v.string(),
  checked: v.boolean(),
  /** The labels of a list's choices. */
  items: v.array(v.string()),
  /** The indexes of the chosen items, rows or tabs. */
  selected: v.array(integerSchema),
  selectMode: v.picklist(['none', 'single', 'multiple', 'extended']),
  /** The value at the start and at the end of a slider or progress bar. The start may be the larger. */
  range: pointSchema,
  step: finiteSchema,
  /** Where a slider or progress bar stands within `range`. */
  position: finiteSchema,
  vertical: v.boolean(),
  /** The items of a menu bar or a button menu. */
  menu: v.array(menuItemSchema),
  /** A button lets the user pick files on their computer: those with these endings (`.txt,.md`), or if empty any. */
  upload: v.string(),
  /** Set in answer to a press of a button, it saves a file on the user's computer. */
  download: v.object({ name: v.string(), base64: v.pipe(v.string(), v.regex(/^[A-Za-z0-9+/]*={0,2}$/)) }),
};

const allProps = v.object({ ...commonProps, ...windowProps, ...controlProps, ...elementProps, ...drawingProps });

/** One vocabulary for every kind, so that a checker or an inspector can read an element it has never heard of. */
export type Props = Partial<v.InferOutput<typeof allProps>>;

/** A forged list of a million wrong items must not make a million reports. */
export const FIRST_FAULT = { abortEarly: true };

const propSchemas = new Map<string, v.GenericSchema>(Object.entries(allProps.entries));

/** Checks the few props that a node has. An object schema would go through the whole vocabulary for every node. */
export const propsSchema = v.pipe(
  v.custom<object>((given) => typeof given === 'object' && given !== null),
  v.rawTransform(({ dataset, addIssue }): Props => {
    const props: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(dataset.value)) {
      const schema = propSchemas.get(name);
      const result = schema && v.safeParse(schema, value, FIRST_FAULT);
      if (result?.success) props[name] = result.output;
      else if (result) addIssue({ input: name });
    }
    return props;
  }),
);
export type PropName = keyof Props;
export const propNameSchema = v.keyof(allProps);
