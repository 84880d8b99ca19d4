// Parts of Monaco that ship without declarations.
declare module 'monaco-editor/editor/*';

declare module 'monaco-editor/languages/features/typescript/ts.worker' {
  import type ts from 'typescript';

  export function initialize(create: (context: unknown, options: unknown) => TypeScriptWorker): void;

  export class TypeScriptWorker {
    static clearFiles(diagnostics: ts.Diagnostic[]): unknown[];
    constructor(context: unknown, options: unknown);
    getLanguageService(): ts.LanguageService;
    getScriptText(fileName: string): Promise<string | undefined>;
    getSemanticDiagnostics(fileName: string): Promise<unknown[]>;
    getCompletionsAtPosition(fileName: string, position: number): Promise<ts.CompletionInfo | undefined>;
  }
}
