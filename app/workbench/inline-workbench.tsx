'use client';

import type { CSSProperties, ReactNode } from 'react';
import { Bench, WithSession } from './bench';
import { useOwner } from './drafts/owner';
import { LINE_HEIGHT } from './editor/options';
import type { Program } from './program';
import styles from './workbench.module.css';

const [MIN_LINES, MAX_LINES] = [6, 24];

/** A workbench among paragraphs. Its editor is as tall as the program as first written, so the page never jumps. */
export function InlineWorkbench({ program }: { program: Program }): ReactNode {
  const lines = program.source.files[program.source.entry]?.split('\n').length ?? 0;
  const height = (Math.min(MAX_LINES, Math.max(MIN_LINES, lines)) + 1.5) * LINE_HEIGHT;
  return (
    <WithSession program={program} owner={useOwner()}>
      <div
        className={styles.inline}
        style={{ '--inline-code-height': `${height}px` } as CSSProperties}
        role="group"
        aria-label={`Program ${program.name}`}
      >
        <Bench layout="flow" />
      </div>
    </WithSession>
  );
}
