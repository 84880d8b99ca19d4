// The entry of the asset editor.js. Pages import only its types.
import * as monaco from 'monaco-editor/editor';
import './features';
import {
  getTypeScriptWorker,
  typescriptDefaults,
  type CompilerOptions,
} from 'monaco-editor/languages/features/typescript/register';
import { COMPILER_OPTIONS, type Declarations } from '@/sandbox-runtime/typing/options';
import { keyCompletions } from './key-completions';
import { quickFixes } from './problem-markers';

export { markProblems } from './problem-markers';
export { ProgramModels } from './program-models';
export { followTheme, THEME } from './themes';
export { monaco };

export interface EditorSetup {
  declarations: Declarations;
  editorWorkerUrl: string;
  typescriptWorkerUrl: string;
  /** Called when a worker cannot be loaded. The editor still edits. */
  onWorkerFailure(): void;
}

/** Starts TypeScript's worker afresh, and checks every open file again. */
export function restartTypeScript(): void {
  // Monaco's declarations of the options lag behind the compiler that the build puts in the worker.
  typescriptDefaults.setCompilerOptions(COMPILER_OPTIONS as unknown as CompilerOptions);
}

export function setUp({ declarations, editorWorkerUrl, typescriptWorkerUrl, onWorkerFailure }: EditorSetup): void {
  const getWorker = (_: string, label: string): Worker => {
    const worker = new Worker(label === 'typescript' ? typescriptWorkerUrl : editorWorkerUrl, { name: label });
    worker.addEventListener('error', (event: Event) => {
      // A script that threw gives an ErrorEvent, and one that did not arrive a bare Event, which Monaco would only rethrow.
      if (event instanceof ErrorEvent) return;
      event.stopImmediatePropagation();
      onWorkerFailure();
    });
    return worker;
  };
  Object.assign(globalThis, { MonacoEnvironment: { getWorker } });

  restartTypeScript();
  typescriptDefaults.setExtraLibs(
    Object.entries(declarations).map(([path, content]) => ({ filePath: `file:///${path}`, content })),
  );
  typescriptDefaults.setEagerModelSync(true);
  typescriptDefaults.setDiagnosticsOptions({ onlyVisible: true, noSuggestionDiagnostics: true });
  typescriptDefaults.setModeConfiguration({ ...typescriptDefaults.modeConfiguration, inlayHints: false });
  monaco.languages.registerCompletionItemProvider('typescript', keyCompletions);
  monaco.languages.registerCodeActionProvider('typescript', quickFixes);
  // The worker is told of the models that exist when it starts. A file added later must be importable before it is shown.
  monaco.editor.onDidCreateModel((model) => {
    if (model.getLanguageId() !== 'typescript') return;
    getTypeScriptWorker()
      .then((sync) => sync(model.uri))
      .catch(() => undefined);
  });

  void document.fonts.ready.then(() => monaco.editor.remeasureFonts());
}
