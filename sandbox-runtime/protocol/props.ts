import * as z from 'zod/mini';
import { colorSchema, fontSchema, paletteSchema, pointSchema } from './appearance';
import { elementProps } from './controls';
import { drawingProps } from './drawing';

export * from './appearance';

/** What a node is. The view has one file for each kind. */
export const kindSchema = z.enum([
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
export type Kind = z.infer<typeof kindSchema>;

export const nodeIdSchema = z.int();
export type NodeId = number;

const extentSchema = z.tuple([z.nullable(z.number()), z.nullable(z.number())]);

/** Menus are flat lists in reading order, so that no depth of nesting can overflow a reader's stack. */
export const menuItemSchema = z.object({
  /** As shown: no `&`, `!` or `::key`. */
  label: z.string(),
  /** 0 at the top; an item owns the deeper items that follow it. */
  depth: z.int(),
  /** The index in `label` of the underlined hot key. */
  hotKey: z.optional(z.int()),
  disabled: z.optional(z.boolean()),
  separator: z.optional(z.boolean()),
});
export type MenuItem = z.infer<typeof menuItemSchema>;

/** Any element may have these. */
const commonProps = {
  /** The element's key as JSON, for actions files and the inspector. Checkers find things by what is shown. */
  key: z.string(),
  /** Line and column in the bundle of the call that made it, for the inspector. Sent only with `trace`. */
  origin: pointSchema,
  hidden: z.boolean(),
  disabled: z.boolean(),
  tooltip: z.string(),
  /** Width in characters and height in lines. */
  size: extentSchema,
  pixelSize: extentSchema,
  font: fontSchema,
  color: colorSchema,
  background: colorSchema,
  /** Outer spacing in pixels: top, right, bottom, left. */
  pad: z.tuple([z.number(), z.number(), z.number(), z.number()]),
  expandX: z.boolean(),
  expandY: z.boolean(),
  /** A CSS cursor keyword. */
  cursor: z.string().check(z.regex(/^[a-z-]+$/)),
  /** Where the text sits, or for a container where its rows sit. */
  justify: z.enum(['left', 'center', 'right']),
  /** Where the element sits within the height of its row. */
  align: z.enum(['top', 'center', 'bottom']),
  relief: z.enum(['flat', 'raised', 'sunken', 'groove', 'ridge', 'solid']),
  borderWidth: z.number(),
  /** Dragging the element moves its window. */
  grab: z.boolean(),
  /** A click raises an event, although the element is not a button. */
  clickable: z.boolean(),
  /** The right-click menu. Without one, the nearest ancestor's applies. */
  contextMenu: z.array(menuItemSchema),
  /** What the program wants to hear about: `pointer` phases, `geometry`, `key` and `keyUp`. */
  listens: z.array(z.string()),
  /** The children of a window or container, row by row. */
  rows: z.array(z.array(nodeIdSchema)),
};

const lookSchema = z.partial(z.object({ color: colorSchema, background: colorSchema, font: fontSchema }));

const windowProps = {
  palette: paletteSchema,
  /** The element that has the keyboard. */
  focus: nodeIdSchema,
  /** Windows opened earlier take no input while this one is open. */
  modal: z.boolean(),
  /** The window does not take the keyboard from another until the user turns to it. */
  passive: z.boolean(),
  /** The title bar has no working X. */
  unclosable: z.boolean(),
  /** Where the program has put the top left corner. Without one, a window stays where the desktop or user put it. */
  location: pointSchema,
  /** How far from the middle of the desktop it opens. */
  offset: pointSchema,
  minSize: pointSchema,
  resizable: z.boolean(),
  minimizable: z.boolean(),
  windowState: z.enum(['minimized', 'maximized']),
  keepOnTop: z.boolean(),
  /** Each new positive number brings the window to the front, and each negative one sends it to the back. */
  stacking: z.int(),
  noTitlebar: z.boolean(),
  titlebar: lookSchema,
  /** The look of the menus that pop up: those of a menu bar or button menu, or a window's right-click menus. */
  menuLook: lookSchema,
  /** A data URL, shown in the title bar. */
  icon: z.string().check(z.startsWith('data:image/')),
  /** From 0, invisible, to 1. */
  alpha: z.number(),
  /** Only the elements are drawn, on no background. */
  seeThrough: z.boolean(),
  /** How long the pointer rests on an element before its tooltip shows, in milliseconds. */
  tooltipDelay: z.number(),
  /** The menus of this node can be torn off, to stay open. */
  tearOff: z.boolean(),
};

const controlProps = {
  /** The words on it: a label, a caption, a title. */
  text: z.string(),
  /** What an editable field holds. */
  value: z.string(),
  readonly: z.boolean(),
  /** Shown in place of each character of `value`. */
  mask: z.string(),
  checked: z.boolean(),
  /** The labels of a list's choices. */
  items: z.array(z.string()),
  /** The indexes of the chosen items, rows or tabs. */
  selected: z.array(z.int()),
  selectMode: z.enum(['none', 'single', 'multiple', 'extended']),
  /** The value at the start and at the end of a slider or progress bar. The start may be the larger. */
  range: pointSchema,
  step: z.number(),
  /** Where a slider or progress bar stands within `range`. */
  position: z.number(),
  vertical: z.boolean(),
  /** The items of a menu bar or a button menu. */
  menu: z.array(menuItemSchema),
  /** A button lets the user pick files on their computer: those with these endings (`.txt,.md`), or if empty any. */
  upload: z.string(),
  /** Set in answer to a press of a button, it saves a file on the user's computer. */
  download: z.object({ name: z.string(), base64: z.string().check(z.regex(/^[A-Za-z0-9+/]*={0,2}$/)) }),
};

const allProps = z.object({ ...commonProps, ...windowProps, ...controlProps, ...elementProps, ...drawingProps });

/** One vocabulary for every kind, so that a checker or an inspector can read an element it has never heard of. */
export type Props = Partial<z.infer<typeof allProps>>;

const propSchemas = new Map<string, z.ZodMiniType>(Object.entries(allProps.shape));

/** Checks the few props that a node has. An object schema would go through the whole vocabulary for every node. */
export const propsSchema = z.pipe(
  z.custom<object>((given) => typeof given === 'object' && given !== null),
  z.transform((given, payload): Props => {
    const props: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(given)) {
      const result = propSchemas.get(name)?.safeParse(value);
      if (result?.success) props[name] = result.data;
      else if (result) payload.issues.push({ code: 'custom', path: [name], input: value });
    }
    return props;
  }),
);
export type PropName = keyof Props;
export const propNameSchema = z.keyof(allProps);
