export type Theme = 'light' | 'dark';

/** A cookie, so that the server sends the page in the right theme and it never flashes the other one. */
export const THEME_COOKIE = 'guilab-theme-v1';

export const parseTheme = (text: string | undefined): Theme | undefined =>
  text === 'light' || text === 'dark' ? text : undefined;
