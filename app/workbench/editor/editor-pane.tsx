import { Check, TriangleAlert } from 'lucide-react';
import { useCallback, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { LoadFailure } from '../lazy';
import { useObserved } from '../use-observed';
import { usePreference } from '../preference';
import { useWorkbench } from '../session';
import { useFirstSight } from '../use-first-sight';
import { useLoaded } from '../use-loaded';
import styles from './editor.module.css';
import { FileTabs } from './file-tabs';
import { loadEditor, workerFailed } from './load-editor';
import { PlainCode } from './plain-code';
import { tabMovesFocus } from './tab-key';

function SaveStatus(): ReactNode {
  const { draft, readOnly, whereSaved } = useWorkbench();
  const elsewhere = useObserved(whereSaved);
  const state = useObserved(draft.saveState);
  if (readOnly) return <span>Read only</span>;
  if (state === 'untouched' || state === 'unreadable') return <span>Changes are saved as you type</span>;
  return state === 'saved' || elsewhere ? (
    <span>
      <Check /> {elsewhere ?? 'Saved in this browser'}
    </span>
  ) : (
    <span className={styles.unsaved}>
      <TriangleAlert /> Not saved
    </span>
  );
}

export function EditorPane(): ReactNode {
  const session = useWorkbench();
  const { assets } = session.program;
  const source = useObserved(session.draft.source);
  const chosen = useObserved(session.chosenFile);
  const pane = useRef<HTMLDivElement>(null);
  const [seen, setSeen] = useState(false);
  useFirstSight(pane, () => setSeen(true));
  const wanted = useObserved(session.wantsEditor) && seen;
  const withoutTypes = useObserved(workerFailed);
  const movesFocus = usePreference(tabMovesFocus);
  const load = useCallback(() => loadEditor(assets), [assets]);
  const kit = useLoaded(wanted ? load : null);
  const panelId = useId();
  // Someone who has scrolled or tabbed to the plain text carries on in the editor from the same place.
  const plainText = useRef({ scrollTop: 0, focused: false });

  const file = Object.hasOwn(source.files, chosen) ? chosen : source.entry;
  const plain = <PlainCode name={file} text={source.files[file] ?? ''} />;

  function switchTabKey(event: KeyboardEvent): void {
    if (!event.ctrlKey || event.altKey || event.key.toLowerCase() !== 'm') return;
    event.preventDefault();
    tabMovesFocus.choose(!movesFocus);
  }

  function restartTypeScript(): void {
    workerFailed.set(false);
    if (kit.state === 'loaded') kit.value.restartTypeScript();
  }

  return (
    <div ref={pane} className={styles.pane}>
      <FileTabs file={file} panelId={panelId} />
      {kit.state === 'failed' && <LoadFailure what="The editor" onRetry={kit.retry} />}
      {withoutTypes && <LoadFailure what="Completions and type checking" onRetry={restartTypeScript} />}
      <div
        id={panelId}
        className={styles.code}
        role="tabpanel"
        aria-label={file}
        translate="no"
        onKeyDownCapture={switchTabKey}
        onScrollCapture={({ target }) => (plainText.current.scrollTop = (target as HTMLElement).scrollTop)}
        onBlur={() => (plainText.current.focused = false)}
        onFocus={() => {
          plainText.current.focused = true;
          session.wantsEditor.set(true);
        }}
      >
        {kit.state === 'loaded' ? (
          <kit.value.CodeEditor
            kit={kit.value}
            file={file}
            placeholder={plain}
            onReady={(editor) => {
              editor.setScrollTop(plainText.current.scrollTop);
              if (plainText.current.focused && document.activeElement === document.body) editor.focus();
            }}
          />
        ) : (
          plain
        )}
      </div>
      <div className={styles.footer}>
        {wanted && kit.state === 'loading' ? <span>Loading the editor…</span> : <SaveStatus />}
        <button type="button" aria-keyshortcuts="Control+M" onClick={() => tabMovesFocus.choose(!movesFocus)}>
          <span aria-live="polite">{movesFocus ? 'Tab moves on' : 'Tab indents'}</span>{' '}
          <span className={styles.shortcut}>Ctrl+M to switch</span>
        </button>
      </div>
    </div>
  );
}
