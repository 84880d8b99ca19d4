import { languages, Range } from 'monaco-editor/editor';
import { getTypeScriptWorker } from 'monaco-editor/languages/features/typescript/register';
import type { CompletionInfo } from 'typescript';

/** Offers keys as soon as the quote of `values['` is typed. Monaco would wait for a letter, and keys start with a hyphen. */
export const keyCompletions: languages.CompletionItemProvider = {
  triggerCharacters: ["'", '"', '-'],
  async provideCompletionItems(model, position, { triggerKind }) {
    const before = model.getLineContent(position.lineNumber).slice(0, position.column - 1);
    const typed = /[\w)\]](?:\[|\.find\()['"]([^'"]*)$/.exec(before)?.[1];
    if (typed === undefined || triggerKind !== languages.CompletionTriggerKind.TriggerCharacter) return null;

    const worker = await (await getTypeScriptWorker())(model.uri);
    const found: CompletionInfo | undefined = await worker.getCompletionsAtPosition(
      model.uri.toString(),
      model.getOffsetAt(position),
    );
    const range = Range.fromPositions(position.delta(0, -typed.length), position);
    const kind = languages.CompletionItemKind.Field;
    return { suggestions: found?.entries.map(({ name }) => ({ label: name, insertText: name, kind, range })) ?? [] };
  },
};
