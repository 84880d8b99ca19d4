'use client';

import { PanelLeftClose, PanelLeftOpen } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { IconButton } from '@/app/ui/button';
import { Bench, WithSession, type Slots } from './bench';
import { useOwner } from './drafts/owner';
import { paneShare, Split } from './layout/split';
import type { Program } from './program';
import styles from './workbench.module.css';

const proseShare = paneShare('prose', 29);

interface WorkbenchProps extends Slots {
  program: Program;
  /** The text to read beside the code. It scrolls by itself, and can call `useWorkbench` as the slots can. */
  prose?: ReactNode;
}

/** A whole page: prose beside editor beside window. On a narrow screen they are stacked. */
export function Workbench({ program, prose, ...slots }: WorkbenchProps): ReactNode {
  // Not remembered: the next page's instructions must not start out hidden.
  const [textHidden, setTextHidden] = useState(false);
  const toggle = prose && (
    <IconButton
      label={textHidden ? 'Show the text' : 'Hide the text'}
      size="small"
      className={styles.textToggle}
      onClick={() => setTextHidden(!textHidden)}
    >
      {textHidden ? <PanelLeftOpen /> : <PanelLeftClose />}
    </IconButton>
  );
  const bench = <Bench layout="page" leading={toggle} {...slots} />;
  return (
    <WithSession program={program} owner={useOwner()}>
      <div className={styles.page}>
        {prose ? (
          <Split direction="across" share={proseShare} label="Width of the text" collapsed={textHidden}>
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
