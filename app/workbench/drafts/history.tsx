import { useId, useState, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { SourceDiff } from '../editor/source-diff';
import { useWorkbench } from '../session';
import { sameSource } from '../source';
import { useObserved } from '../use-observed';
import styles from './history.module.css';

function when(savedAt: number): string {
  const date = new Date(savedAt);
  if (date.toDateString() === new Date().toDateString()) return `Today, ${date.toLocaleTimeString()}`;
  return date.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

export function History({ onRestored }: { onRestored(): void }): ReactNode {
  const session = useWorkbench();
  const current = useObserved(session.draft.source);
  const snapshots = useObserved(session.draft.history);
  const group = useId();
  const original = { source: session.draft.original, reason: 'The original', time: 'As it started' };
  const versions = [...snapshots.map((snapshot) => ({ ...snapshot, time: when(snapshot.savedAt) })), original];
  const [index, setIndex] = useState(() => versions.findIndex(({ source }) => !sameSource(source, current)));
  const chosen = versions.at(index) ?? original;

  function restore(): void {
    session.replace(chosen.source, 'Before restoring', 'An earlier version is back.');
    onRestored();
  }

  return (
    <div className={styles.history}>
      <div className={styles.versions} role="radiogroup" aria-label="Versions">
        {versions.map((version, at) => (
          <label key={at}>
            <input type="radio" name={group} checked={version === chosen} onChange={() => setIndex(at)} />
            <strong>{version.reason}</strong>
            <span>{sameSource(version.source, current) ? `${version.time} · same as now` : version.time}</span>
          </label>
        ))}
      </div>
      <SourceDiff
        before={{ label: 'That version', source: chosen.source }}
        after={{ label: 'Your code now', source: current }}
        assets={session.program.assets}
      />
      <div className={styles.footer}>
        <p>
          A version is kept whenever you run, check or replace your code. Restoring one keeps what you have now, too.
        </p>
        <Button variant="primary" disabled={sameSource(chosen.source, current)} onClick={restore}>
          Restore this version
        </Button>
      </div>
    </div>
  );
}
