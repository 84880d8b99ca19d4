'use client';

import type { ReactNode } from 'react';
import { Bench, WithSession, type Slots } from './bench';
import { useOwner } from './drafts/owner';
import { paneShare, Split } from './layout/split';
import type { Program } from './program';
import styles from './workbench.module.css';

const proseShare = paneShare('prose', 30);

interface WorkbenchProps extends Slots {
  program: Program;
  /** The text to read beside the code. It scrolls by itself, and can call `useWorkbench` as the slots can. */
  prose?: ReactNode;
}

/** A whole page: prose beside editor beside window. On a narrow screen they are stacked. */
export function Workbench({ program, prose, ...slots }: WorkbenchProps): ReactNode {
  const bench = <Bench layout="panes" {...slots} />;
  return (
    <WithSession program={program} owner={useOwner()}>
      <div className={styles.page}>
        {prose ? (
          <Split direction="across" share={proseShare} label="Width of the text">
            <div className={styles.prose} role="region" aria-label="Instructions" tabIndex={0}>
              {prose}
            </div>
            {bench}
          </Split>
        ) : (
          bench
        )}
      </div>
    </WithSession>
  );
}
