import { editor, MarkerSeverity, Range, Uri, type languages } from 'monaco-editor/editor';
import type { Location, Problem } from '@/sandbox-runtime/protocol/program';

const marked = new WeakMap<editor.ITextModel, Problem[]>();

function exactRange(model: editor.ITextModel, { line, column, length = 0 }: Location): Range {
  const start = model.validatePosition({ lineNumber: line, column });
  return Range.fromPositions(start, model.getPositionAt(model.getOffsetAt(start) + length));
}

/** Without a length, the rest of the line is underlined. */
function underlinedRange(model: editor.ITextModel, location: Location): Range {
  const range = exactRange(model, location);
  return range.isEmpty()
    ? range.setEndPosition(range.endLineNumber, model.getLineMaxColumn(range.endLineNumber))
    : range;
}

/** Replaces the markers that come from compiling and running. TypeScript keeps its own. */
export function markProblems(model: editor.ITextModel, problems: Problem[]): void {
  marked.set(model, problems);
  const markers = problems.flatMap(({ severity, message, hint, recipe, location }): editor.IMarkerData[] => {
    if (!location) return [];
    const target = Uri.parse(`${origin}/recipes/${encodeURIComponent(recipe ?? '')}`);
    return [
      {
        ...underlinedRange(model, location),
        severity: severity === 'error' ? MarkerSeverity.Error : MarkerSeverity.Warning,
        message: hint ? `${message}\n${hint}` : message,
        code: recipe ? { value: 'see the recipe', target } : undefined,
      },
    ];
  });
  editor.setModelMarkers(model, 'guilab', markers);
}

export const quickFixes: languages.CodeActionProvider = {
  provideCodeActions(model, range) {
    const actions = (marked.get(model) ?? []).flatMap(({ location, fix }): languages.CodeAction[] => {
      if (!fix || !location || location.line < range.startLineNumber || location.line > range.endLineNumber) return [];
      const textEdit = { range: exactRange(model, fix.location), text: fix.text };
      const edits = [{ resource: model.uri, versionId: model.getVersionId(), textEdit }];
      return [{ title: fix.title, kind: 'quickfix', isPreferred: true, edit: { edits } }];
    });
    return { actions, dispose: () => undefined };
  },
};
