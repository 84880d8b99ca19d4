import { useSyncExternalStore } from 'react';
import { parseTheme, THEME_COOKIE, type Theme } from './theme-cookie';

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

const systemIsDark = (): MediaQueryList => matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (systemIsDark().matches ? 'dark' : 'light');

export const currentTheme = (): Theme => parseTheme(document.documentElement.dataset.theme) ?? systemTheme();

/** Choosing the system's own theme forgets the choice, so the site follows the system again. */
export function chooseTheme(theme: Theme): void {
  const followsSystem = theme === systemTheme();
  if (followsSystem) delete document.documentElement.dataset.theme;
  else document.documentElement.dataset.theme = theme;
  document.cookie = `${THEME_COOKIE}=${theme}; path=/; samesite=lax; max-age=${followsSystem ? 0 : YEAR_IN_SECONDS}`;
}

function subscribe(onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  const system = systemIsDark();
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  system.addEventListener('change', onChange);
  return () => {
    observer.disconnect();
    system.removeEventListener('change', onChange);
  };
}

/** The theme on screen, for what CSS cannot reach: the editor and the sandboxed frame. */
export function useTheme(): Theme {
  return useSyncExternalStore(subscribe, currentTheme, () => 'light');
}
