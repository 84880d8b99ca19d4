'use client';

import { useCallback, useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { useTheme } from '@/app/ui/theme';
import type { Source } from '@/sandbox-runtime/protocol/program';
import { Tabs } from '../layout/tabs';
import { LoadFailure } from '../lazy';
import type { Assets } from '../program';
import { fileNames } from '../source';
import { useLoaded } from '../use-loaded';
import styles from './editor.module.css';
import { loadEditor, type EditorKit } from './load-editor';
import { EDITOR_OPTIONS } from './options';
import { PlainCode } from './plain-code';

interface Side {
  /** "Your code". */
  label: string;
  source: Source;
}

interface FileDiffProps {
  kit: EditorKit;
  before: string;
  after: string;
  beforeLabel: string;
  afterLabel: string;
}

let diffs = 0;

function FileDiff({ kit: { monaco, followTheme }, before, after, beforeLabel, afterLabel }: FileDiffProps): ReactNode {
  const container = useRef<HTMLElement>(null);
  const theme = useTheme();
  useEffect(() => followTheme(theme), [followTheme, theme]);

  useEffect(() => {
    if (!container.current) return;
    const model = (text: string): ReturnType<typeof monaco.editor.createModel> =>
      monaco.editor.createModel(text, 'typescript', monaco.Uri.file(`/diffs/${++diffs}.ts`));
    const models = { original: model(before), modified: model(after) };
    const editor = monaco.editor.createDiffEditor(container.current, {
      ...EDITOR_OPTIONS,
      automaticLayout: true,
      readOnly: true,
      tabFocusMode: true,
      hover: { enabled: 'off' },
      occurrencesHighlight: 'off',
      renderOverviewRuler: false,
      renderGutterMenu: false,
      glyphMargin: false,
      renderMarginRevertIcon: false,
      enableSplitViewResizing: false,
      renderSideBySideInlineBreakpoint: 700,
      originalAriaLabel: beforeLabel,
      modifiedAriaLabel: afterLabel,
    });
    const comparison = editor.createViewModel(models);
    editor.setModel(comparison);
    editor.revealFirstDiff();
    return () => {
      editor.dispose();
      // Cancels a comparison that is under way, which would throw once its texts had gone.
      comparison.dispose();
      models.original.dispose();
      models.modified.dispose();
    };
  }, [monaco, before, after, beforeLabel, afterLabel]);

  return <section ref={container} />;
}

/** Two versions of a program side by side, file by file, with what differs marked. */
export function SourceDiff({ before, after, assets }: { before: Side; after: Side; assets: Assets }): ReactNode {
  const kit = useLoaded(useCallback(() => loadEditor(assets), [assets]));
  const panelId = useId();
  const [chosen, setChosen] = useState('');
  // The entries are compared with each other whatever they are called: starter.ts with solution.ts.
  const inAfter = (name: string): string => (name === before.source.entry ? after.source.entry : name);
  const names = [...new Set([...fileNames(before.source), ...fileNames(after.source).slice(1)])];
  const texts = (name: string): [string, string] => [
    before.source.files[name] ?? '',
    after.source.files[inAfter(name)] ?? '',
  ];
  const differs = (name: string): boolean => new Set(texts(name)).size > 1;
  const file = names.includes(chosen) ? chosen : (names.find(differs) ?? before.source.entry);
  const [old, fresh] = texts(file);
  const tabs = names.map((name) => ({ id: name, label: differs(name) ? name : `${name} (same)` }));

  return (
    <div className={styles.diff}>
      <Tabs label="Files compared" tabs={tabs} selected={file} onSelect={setChosen} panelId={panelId} />
      <div className={styles.sides}>
        <span>− {before.label}</span>
        <span>+ {after.label}</span>
      </div>
      {kit.state === 'failed' && <LoadFailure what="The comparison" onRetry={kit.retry} />}
      <div id={panelId} className={styles.code} role="tabpanel" aria-label={`Differences in ${file}`} translate="no">
        {kit.state === 'loaded' ? (
          <FileDiff kit={kit.value} before={old} after={fresh} beforeLabel={before.label} afterLabel={after.label} />
        ) : (
          <PlainCode name={file} text={fresh} />
        )}
      </div>
    </div>
  );
}
