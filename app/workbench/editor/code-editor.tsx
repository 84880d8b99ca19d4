import type { editor } from 'monaco-editor';
import { useEffect, useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { useTheme } from '@/app/ui/theme';
import { useObserved } from '../use-observed';
import { usePreference } from '../preference';
import { compile } from '../run/compile';
import { useWorkbench } from '../session';
import { withFile } from '../source';
import type { EditorKit } from './load-editor';
import { EDITOR_OPTIONS } from './options';
import { tabMovesFocus } from './tab-key';
import { useProblemMarkers } from './use-problem-markers';

interface CodeEditorProps {
  kit: EditorKit;
  file: string;
  /** Shown for the moment that Monaco takes to draw itself. */
  placeholder: ReactNode;
  /** Called once Monaco has taken the placeholder's place. */
  onReady(editor: editor.IStandaloneCodeEditor): void;
}

export function CodeEditor({ kit, file, placeholder, onReady }: CodeEditorProps): ReactNode {
  const session = useWorkbench();
  const { draft, program, readOnly } = session;
  const theme = useTheme();
  const tabFocusMode = usePreference(tabMovesFocus);
  const destination = useObserved(session.destination);
  const [instance, setInstance] = useState<editor.IStandaloneCodeEditor>();
  const [models] = useState(
    () => new kit.ProgramModels((name, text) => draft.edit(withFile(draft.source.get(), name, text))),
  );

  // A layout effect, so that each model exists before the editor looks for it by path.
  useLayoutEffect(() => {
    const sync = (): void => models.sync(draft.source.get().files);
    sync();
    const stop = draft.source.subscribe(sync);
    return () => {
      stop();
      models.dispose();
    };
  }, [draft, models]);

  useLayoutEffect(() => kit.followTheme(theme), [kit, theme]);
  useProblemMarkers(session, kit, models);

  useEffect(() => {
    const opener = kit.monaco.editor.registerEditorOpener({
      openCodeEditor(_, uri, place) {
        const name = models.nameOf(uri);
        if (name === null || !place) return false;
        const [line, column] =
          'lineNumber' in place ? [place.lineNumber, place.column] : [place.startLineNumber, place.startColumn];
        session.reveal({ file: name, line, column });
        return true;
      },
    });
    return () => opener.dispose();
  }, [kit, models, session]);

  useEffect(() => {
    if (!instance || !destination) return;
    const position = { lineNumber: destination.line, column: destination.column };
    instance.setPosition(position);
    instance.revealPositionInCenterIfOutsideViewport(position);
    instance.getDomNode()?.scrollIntoView({ block: 'nearest' });
    instance.focus();
    const range = kit.monaco.Range.fromPositions(position);
    const flash = instance.createDecorationsCollection([
      { range, options: { isWholeLine: true, className: 'revealed-line' } },
    ]);
    const moved = instance.onDidChangeCursorPosition(() => flash.clear());
    return () => {
      moved.dispose();
      flash.clear();
    };
  }, [kit, instance, destination]);

  const options = useMemo(
    () => ({
      ...EDITOR_OPTIONS,
      readOnly,
      tabFocusMode,
      renderValidationDecorations: 'on' as const,
      ariaLabel: `Code editor, ${file}. Control M switches Tab between indenting and moving on.`,
    }),
    [file, readOnly, tabFocusMode],
  );

  function mounted(created: editor.IStandaloneCodeEditor): void {
    setInstance(created);
    // Whoever clicks into the code is about to need the compiler.
    const warmUp = created.onDidFocusEditorText(() => {
      warmUp.dispose();
      compile(program.assets, draft.source.get()).catch(() => undefined);
    });
    onReady(created);
  }

  return (
    <kit.Editor
      path={models.pathOf(file)}
      defaultLanguage="typescript"
      keepCurrentModel
      theme={kit.THEME}
      options={options}
      loading={placeholder}
      onMount={mounted}
    />
  );
}
