import { colord } from 'colord';
import { editor } from 'monaco-editor/editor';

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
  focusBorder: '--color-accent',
};

/** Defines `guilab-light` and `guilab-dark` from the site's own colours. Monaco takes only hex, so CSS resolves them first. */
export function defineThemes(): void {
  const probe = document.body.appendChild(document.createElement('span'));
  const resolve = (variable: string): string => {
    probe.style.cssText = `color-scheme: ${probe.style.colorScheme}; color: var(${variable}); transition-property: none`;
    return colord(getComputedStyle(probe).color).toHex();
  };
  for (const scheme of ['light', 'dark']) {
    probe.style.colorScheme = scheme;
    editor.defineTheme(`guilab-${scheme}`, {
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
  }
  probe.remove();
}
