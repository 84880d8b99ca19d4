import type { Kind, Palette, Point, Props } from '../../protocol/props';
import { GuiError } from '../kernel/errors';
import type { AnyElement } from '../keys';
import { currentPalette } from '../themes/current';
import type { WindowSettings } from './options';

type Look = NonNullable<Props['titlebar']>;

export function customTitlebar(palette: Palette | undefined, { color, background, font }: Look): Look {
  return { color: color ?? palette?.buttonText, background: background ?? palette?.buttonBackground, font };
}

export function windowProps(settings: WindowSettings): Props {
  const { buttonColor, location, relativeLocation, transparentColor } = settings;
  const palette = { ...currentPalette() };
  palette.buttonText = buttonColor?.color ?? palette.buttonText;
  palette.buttonBackground = buttonColor?.background ?? palette.buttonBackground;
  if (transparentColor && transparentColor !== (settings.backgroundColor ?? palette.background)) {
    throw new GuiError('The transparentColor of Window must be the colour of its background.', {
      hint: 'Only the background can be made see-through. Give backgroundColor the same colour.',
    });
  }
  const titlebar = {
    color: settings.titlebarTextColor,
    background: settings.titlebarBackgroundColor,
    font: settings.titlebarFont,
  };
  const [dx, dy] = relativeLocation ?? [0, 0];
  return {
    text: settings.title ?? '',
    palette,
    pixelSize: settings.size,
    location: location && ([location[0] + dx, location[1] + dy] satisfies Point),
    offset: relativeLocation,
    font: settings.font,
    background: settings.backgroundColor,
    pad: settings.margins,
    justify: settings.elementJustification,
    icon: settings.icon?.url,
    alpha: settings.alphaChannel,
    seeThrough: transparentColor ? true : undefined,
    noTitlebar: settings.noTitlebar,
    titlebar: settings.useCustomTitlebar || titlebar.background ? customTitlebar(palette, titlebar) : titlebar,
    grab: settings.grabAnywhere,
    keepOnTop: settings.keepOnTop,
    resizable: settings.resizable,
    minimizable: settings.resizable && !settings.disableMinimize,
    modal: settings.modal,
    unclosable: settings.disableClose,
    listens: settings.returnKeyboardEvents ? ['key', 'wheel'] : undefined,
    tooltipDelay: settings.tooltipTime,
    contextMenu: settings.rightClickMenu?.items,
    tearOff: settings.rightClickMenuTearoff,
    menuLook: {
      color: settings.rightClickMenuTextColor,
      background: settings.rightClickMenuBackgroundColor,
      font: settings.rightClickMenuFont,
    },
  };
}

const FIELDS: Kind[] = ['input', 'multiline'];
const BUTTONS: Kind[] = ['button', 'buttonMenu'];
const LABELLED: Kind[] = ['text', 'checkbox', 'radio', 'combo', 'optionMenu', 'spin'];
const ON_THE_BACKGROUND: Kind[] = ['text', 'checkbox', 'radio', 'column', 'frame'];
const UNPADDED: Kind[] = ['menu', 'tab', 'spacer', 'sizegrip'];

function defaultSize(kind: Kind, settings: WindowSettings): Props['size'] {
  if (BUTTONS.includes(kind))
    return settings.autoSizeButtons === false ? (settings.defaultButtonElementSize ?? [10, 1]) : undefined;
  if (LABELLED.includes(kind))
    return settings.autoSizeText === false ? (settings.defaultElementSize ?? [30, 1]) : undefined;
  return FIELDS.includes(kind) ? settings.defaultElementSize : undefined;
}

/** Gives an element what the window's options say for those that did not choose. */
export function applyWindowDefaults({ node }: AnyElement, settings: WindowSettings): void {
  const { kind, props } = node;
  const isBoxed = BUTTONS.includes(kind) || FIELDS.includes(kind);
  node.set({
    pad: props.pad ?? (UNPADDED.includes(kind) ? undefined : settings.elementPadding),
    size: props.size ?? (props.pixelSize || props.image ? undefined : defaultSize(kind, settings)),
    justify: props.justify ?? (kind === 'text' || kind === 'input' ? settings.textJustification : undefined),
    borderWidth: props.borderWidth ?? (isBoxed ? settings.borderDepth : undefined),
    background: props.background ?? (ON_THE_BACKGROUND.includes(kind) ? settings.elementBackgroundColor : undefined),
  });
}
