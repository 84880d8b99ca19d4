// The entry of the asset typescript-worker.js.
import { initialize, TypeScriptWorker } from 'monaco-editor/languages/features/typescript/ts.worker';
import type ts from 'typescript';
import { withoutFalseErrors } from '@/sandbox-runtime/typing/false-errors';

class BeginnersWorker extends TypeScriptWorker {
  override async getSemanticDiagnostics(fileName: string): Promise<unknown[]> {
    const service = this.getLanguageService();
    const program = service.getProgram();
    const folder = /^file:\/\/\/programs\/\d+\//.exec(fileName)?.[0];
    if (!program || !folder) return [];
    return TypeScriptWorker.clearFiles(withoutFalseErrors(service.getSemanticDiagnostics(fileName), program, folder));
  }

  /** Between the quotes of `window['…']` only keys are wanted, not the window's methods. */
  override async getCompletionsAtPosition(fileName: string, position: number): Promise<ts.CompletionInfo | undefined> {
    const found = await super.getCompletionsAtPosition(fileName, position);
    const before = (await this.getScriptText(fileName))?.slice(Math.max(0, position - 100), position) ?? '';
    if (!found || !/\[['"][^'"\n]*$/.test(before)) return found;
    return { ...found, entries: found.entries.filter(({ kind }) => !['method', 'getter'].includes(kind)) };
  }
}

self.onmessage = () => initialize((context, options) => new BeginnersWorker(context, options));
