import type { editor } from 'monaco-editor';

/** In pixels. The plain text that stands in for the editor has the same measures: see editor.module.css. */
export const LINE_HEIGHT = 20;

export const EDITOR_OPTIONS = {
  fontFamily: "'JetBrains Mono', ui-monospace, 'SF Mono', Menlo, Consolas, monospace",
  fontSize: 13,
  lineHeight: LINE_HEIGHT,
  padding: { top: 12, bottom: 12 },
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 14,
  folding: false,
  wordWrap: 'on',
  wrappingIndent: 'indent',
  // Only at spaces: a key such as '-NAME-' has to stay in one piece.
  wordWrapBreakAfterCharacters: ' \t',
  wordWrapBreakBeforeCharacters: '',
  minimap: { enabled: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  scrollBeyondLastLine: false,
  scrollbar: { alwaysConsumeMouseWheel: false, verticalScrollbarSize: 10, useShadows: false },
  renderLineHighlightOnlyWhenFocus: true,
  fixedOverflowWidgets: true,
  quickSuggestions: { other: true, strings: true, comments: false },
  wordBasedSuggestions: 'off',
  // Enter at the end of a line should start a new one, unless a suggestion would really change the word.
  acceptSuggestionOnEnter: 'smart',
  // Letters of other alphabets are ordinary in a label. Invisible characters and look-alikes in code are not.
  unicodeHighlight: { includeStrings: false, includeComments: false },
  // A plain textarea is what screen readers, phone keyboards and every browser understand.
  editContext: false,
} satisfies editor.IEditorOptions & editor.IGlobalEditorOptions;
