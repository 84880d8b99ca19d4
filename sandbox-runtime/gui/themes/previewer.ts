import type { Props } from '../../protocol/props';
import { Element } from '../element';
import { Button } from '../elements/button';
import { Text } from '../elements/text';
import * as read from '../options/readers';
import { type Readers, signature } from '../options/signature';
import type { Pair, Size } from '../options/types';
import { Window } from '../window/window';
import { paletteOf } from './palette';
import { themeList } from './theme';

export interface ThemePreviewerOptions {
  /** How many themes go in a row. */
  columns?: number;
  /** Show only the themes whose names contain this, such as `'green'`. */
  searchString?: string;
  /** `false` makes the window tall enough for every theme. */
  scrollable?: boolean;
  /** `[width, height]` of the part that scrolls, in pixels. */
  scrollAreaSize?: Size;
  /** Where the window's top left corner goes. */
  location?: Pair;
}

const parse = signature('themePreviewer', ['columns', 'scrollable', 'scrollAreaSize', 'searchString', 'location'], {
  columns: read.count,
  searchString: read.text,
  scrollable: read.flag,
  scrollAreaSize: read.extent,
  location: read.pair,
} satisfies Readers<ThemePreviewerOptions>);

const SCROLL_HEIGHT = 230;

class Gallery extends Element {
  constructor(props: Props) {
    super('Gallery', 'themeGallery', {}, props);
  }
}

/**
 * Opens a window with a sample of every theme, and waits until the user closes it. Needs `await`.
 *
 * @example
 * await sg.themePreviewer({ searchString: 'green' });
 */
export function themePreviewer(options?: ThemePreviewerOptions): Promise<void>;
export function themePreviewer(columns: number, options?: ThemePreviewerOptions): Promise<void>;
export function themePreviewer(...args: unknown[]): Promise<void> {
  const { columns = 3, searchString = '', scrollable = true, scrollAreaSize, location } = parse(args);
  const wanted = searchString.toLowerCase().replace(/\s/g, '');
  const names = themeList().filter((name) => name.toLowerCase().includes(wanted));
  const gallery = new Gallery({
    gallery: { columns, themes: names.map((name) => ({ name, palette: paletteOf(name) })) },
    pixelSize: scrollable ? [scrollAreaSize?.[0] ?? null, scrollAreaSize?.[1] ?? SCROLL_HEIGHT] : undefined,
  });
  const heading = `${names.length} ${names.length === 1 ? 'theme' : 'themes'}. Choose one with sg.theme('${names[0] ?? 'name'}').`;
  const window = Window(
    'Theme previewer',
    [[Text(heading)], [gallery], [Button('Close')]],
    location && ({ location } as object),
  );
  return window.read({ close: true }).then(() => undefined);
}

export { themePreviewer as previewAllLookAndFeelThemes };
