'use client';

import { useMemo, useSyncExternalStore, type ReactNode } from 'react';
import { buttonClass } from '@/app/ui/button';
import type { Program } from '@/app/workbench/program';
import { fromFragment } from '@/app/workbench/share/link';
import { Workbench } from '@/app/workbench/workbench';
import styles from '@/app/workbench/workbench.module.css';

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

/** Short and stable, so that each link has a draft of its own and the playground's is left alone. */
function digest(text: string): string {
  let hash = 0n;
  for (const character of text) hash = BigInt.asUintN(64, (hash ^ BigInt(character.charCodeAt(0))) * 1099511628211n);
  return hash.toString(36);
}

export function Playground({ program }: { program: Program }): ReactNode {
  const fragment = useSyncExternalStore(
    subscribe,
    () => location.hash,
    () => '',
  );
  const link = useMemo(() => fromFragment(fragment), [fragment]);
  // It has no bundle, so it cannot run by itself.
  const shared = useMemo(
    () => link && 'shared' in link && { ...link.shared, id: `shared/${digest(fragment)}`, assets: program.assets },
    [link, fragment, program.assets],
  );

  if (shared) {
    const panel = (
      <div className={styles.notice}>
        <p>This program came in a link. Nothing runs until you press Run, and your own playground is untouched.</p>
        <a className={buttonClass({ size: 'small' })} href="/playground">
          My playground
        </a>
      </div>
    );
    return <Workbench program={shared} panel={panel} />;
  }
  const panel = link && 'fault' in link && (
    <div className={styles.notice} data-tone="danger" role="alert">
      <p>That link cannot be opened. {link.fault} This is your own playground.</p>
    </div>
  );
  return <Workbench program={program} panel={panel} />;
}
