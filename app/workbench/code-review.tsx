'use client';

import type { ReactNode } from 'react';
import { Bench, WithSession, type Slots } from './bench';
import type { Program } from './program';
import styles from './workbench.module.css';

/**
 * Shows `program.source` to be read, run and checked, but not changed. Nothing is stored. Give each version of the
 * source its own `program.id`.
 */
export function CodeReview({ program, ...slots }: { program: Program } & Slots): ReactNode {
  return (
    <WithSession program={program} owner={null}>
      <div className={styles.review}>
        <Bench layout="panes" {...slots} />
      </div>
    </WithSession>
  );
}
