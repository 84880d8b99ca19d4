import { assetUrl, fetchAsset, importModule } from '../assets';
import { Observable } from '../observable';
import type { Assets } from '../program';
import { retryable } from '../retryable';

export type EditorKit = typeof import('./monaco') &
  Pick<typeof import('@monaco-editor/react'), 'Editor'> &
  typeof import('./code-editor');

/** The editor is there, but the worker that gives completions and type errors did not arrive. */
export const workerFailed = new Observable(false);

const loadStyles = retryable(
  (href: string) =>
    new Promise<unknown>((resolve, reject) => {
      const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href, onload: resolve });
      link.onerror = () => {
        link.remove();
        reject(new Error('The editor’s styles did not arrive.'));
      };
      document.head.append(link);
    }),
);

export const loadEditor = retryable(async (assets: Assets): Promise<EditorKit> => {
  const [kit, { Editor, loader }, { CodeEditor }, declarations] = await Promise.all([
    importModule(assetUrl(assets, 'editor.js')) as Promise<typeof import('./monaco')>,
    import('@monaco-editor/react'),
    import('./code-editor'),
    fetchAsset(assets, 'declarations.json').then((response) => response.json()),
    loadStyles(assetUrl(assets, 'editor.css')),
  ]);
  kit.setUp({
    declarations,
    editorWorkerUrl: assetUrl(assets, 'editor-worker.js'),
    typescriptWorkerUrl: assetUrl(assets, 'typescript-worker.js'),
    onWorkerFailure: () => workerFailed.set(true),
  });
  // Given an instance, the loader never turns to its CDN. Its component is handed out only from here for that reason.
  loader.config({ monaco: kit.monaco });
  return { ...kit, Editor, CodeEditor };
});
