import { colord } from 'colord';
import { editor } from 'monaco-editor/editor';

export const THEME = 'guilab';

const TOKEN_COLORS = {
  '': '--color-text',
  delimiter: '--color-text-muted',
  keyword: '--code-keyword',
  string: '--code-string',
  regexp: '--code-string',
  number: '--code-constant',
  'number.hex': '--code-constant',
  type: '--code-function',
  comment: '--code-comment',
};

const EDITOR_COLORS = {
  'editor.background': '--color-surface',
  'editor.foreground': '--color-text',
  'editor.lineHighlightBackground': '--color-page',
  'editor.lineHighlightBorder': '--color-page',
  'editorCursor.foreground': '--color-accent',
  'editorLineNumber.foreground': '--code-comment',
  'editorLineNumber.activeForeground': '--color-text',
  'editorIndentGuide.background1': '--color-border',
  'editorError.foreground': '--color-danger',
  'editorWarning.foreground': '--color-warning',
  'editorWidget.background': '--color-surface',
  'editorWidget.border': '--color-border',
  'editorHoverWidget.statusBarBackground': '--color-sunken',
  'editorSuggestWidget.selectedBackground': '--color-accent-soft',
  'editorSuggestWidget.selectedForeground': '--color-text',
  'editorSuggestWidget.selectedIconForeground': '--color-text',
  'editorSuggestWidget.focusHighlightForeground': '--color-accent',
  'editorSuggestWidget.highlightForeground': '--color-accent',
  'diffEditor.insertedLineBackground': '--color-success-soft',
  'diffEditor.removedLineBackground': '--color-danger-soft',
  'textLink.foreground': '--color-accent',
  'editorLineNumber.dimmedForeground': '--code-comment',
  'scrollbar.shadow': '--color-border',
  ...Object.fromEntries([1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, '--color-text-muted'])),
  focusBorder: '--color-accent',
};

/** Gives every editor the colours that the page has now. Monaco takes only hex, so CSS resolves them first. */
export function followTheme(scheme: 'light' | 'dark'): void {
  const probe = document.body.appendChild(document.createElement('span'));
  const resolve = (variable: string): string => {
    probe.style.cssText = `color: var(${variable}); transition-property: none`;
    return colord(getComputedStyle(probe).color).toHex();
  };
  editor.defineTheme(THEME, {
    base: scheme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: Object.entries(TOKEN_COLORS).map(([token, variable]) => ({ token, foreground: resolve(variable) })),
    colors: {
      ...Object.fromEntries(Object.entries(EDITOR_COLORS).map(([name, variable]) => [name, resolve(variable)])),
      'editor.selectionBackground': `${resolve('--color-accent')}38`,
      'editor.inactiveSelectionBackground': `${resolve('--color-accent')}24`,
      'diffEditor.insertedTextBackground': `${resolve('--color-success')}1c`,
      'diffEditor.removedTextBackground': `${resolve('--color-danger')}1c`,
    },
  });
  editor.setTheme(THEME);
  probe.remove();
}
