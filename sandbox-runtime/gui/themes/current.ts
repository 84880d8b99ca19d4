import type { Palette } from '../../protocol/props';
import { builtInPalette } from './table';

export const DEFAULT_THEME = 'DarkBlue3';

let current: { name: string; palette: Palette } | undefined;

function state(): NonNullable<typeof current> {
  return (current ??= { name: DEFAULT_THEME, palette: builtInPalette(DEFAULT_THEME) });
}

export const currentThemeName = (): string => state().name;

/** The colours that a window made now would get. */
export const currentPalette = (): Palette => ({ ...state().palette });

export function useTheme(name: string, palette: Palette): void {
  current = { name, palette };
}

/** Changes the given colours until the next `useTheme`. */
export function changePalette(changes: Partial<Palette>): void {
  Object.assign(state().palette, Object.fromEntries(Object.entries(changes).filter(([, color]) => color)));
}
