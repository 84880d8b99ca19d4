import { editor, Uri } from 'monaco-editor/editor';
import { normalizeText } from '@/sandbox-runtime/compile/source';
import type { Source } from '@/sandbox-runtime/protocol/program';

let folders = 0;

/** Monaco's models for one program's files, in a folder of their own so that programs on one page cannot see each other. */
export class ProgramModels {
  readonly byName = new Map<string, editor.ITextModel>();
  private readonly folder = `/programs/${++folders}/`;
  private syncing = false;

  constructor(private readonly onEdit: (name: string, text: string) => void) {}

  pathOf(name: string): string {
    return Uri.file(this.folder + name).toString();
  }

  nameOf(uri: Uri): string | null {
    return uri.path.startsWith(this.folder) ? uri.path.slice(this.folder.length) : null;
  }

  /** Makes the models say what `files` says. The change can be undone with Ctrl+Z like any other. */
  sync(files: Source['files']): void {
    for (const [name, model] of this.byName) {
      if (Object.hasOwn(files, name)) continue;
      this.byName.delete(name);
      model.dispose();
    }
    for (const [name, stored] of Object.entries(files)) {
      const text = normalizeText(stored);
      const model = this.byName.get(name) ?? this.create(name, text);
      if (model.getValue() !== text) this.rewrite(model, text);
    }
  }

  dispose(): void {
    this.sync({});
  }

  private create(name: string, text: string): editor.ITextModel {
    const model = editor.createModel(
      text,
      name.endsWith('.ts') ? 'typescript' : 'plaintext',
      Uri.file(this.folder + name),
    );
    model.setEOL(editor.EndOfLineSequence.LF);
    model.updateOptions({
      tabSize: 2,
      indentSize: 2,
      insertSpaces: true,
    });
    model.onDidChangeContent(() => {
      if (!this.syncing) this.onEdit(name, model.getValue());
    });
    this.byName.set(name, model);
    return model;
  }

  private rewrite(model: editor.ITextModel, text: string): void {
    this.syncing = true;
    model.pushStackElement();
    model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
    model.pushStackElement();
    this.syncing = false;
  }
}
