'use client';

import type { ReactNode } from 'react';
import { classNames } from '@/app/ui/class-names';
import type { Recording } from '@/sandbox-runtime/protocol/results';
import type { Assets } from './program';
import { RecordedDesktop } from './replay/recorded-desktop';
import { RecordedOutput } from './replay/recorded-output';
import styles from './replay/replay.module.css';
import { Transport } from './replay/transport';
import { usePlayhead } from './replay/use-playhead';

/** A recording of the solution at work, to show what an exercise asks for without giving its code away. */
export function ExampleWindow({ recording: { steps }, assets }: { recording: Recording; assets: Assets }): ReactNode {
  const opening = steps.findIndex(({ patches }) => patches.length > 0);
  const playhead = usePlayhead(steps.length, Math.max(0, opening));
  const description = steps[playhead.index]?.description ?? '';

  return (
    <figure className={classNames(styles.example, 'desktop-fits-windows')} aria-label="Example">
      <RecordedDesktop steps={steps} index={playhead.index} assets={assets} title="Example window" />
      {steps.length > 1 && (
        <>
          <p className={styles.description} aria-live="polite">
            {description}
          </p>
          <Transport playhead={playhead} description={description} />
        </>
      )}
      {steps.some(({ output }) => output) && (
        <RecordedOutput label="Sample output" steps={steps} index={playhead.index} foresee />
      )}
    </figure>
  );
}
