'use client';

import { CircleX } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Notice } from '@/app/ui/notice';
import type { Recording } from '@/sandbox-runtime/protocol/results';
import type { Assets } from '../program';
import { Message } from '../run/problem-card';
import { SessionContext } from '../session';
import { RecordedDesktop } from './recorded-desktop';
import { RecordedOutput } from './recorded-output';
import styles from './replay.module.css';
import { Transport } from './transport';
import { usePlayhead } from './use-playhead';

interface ReplayProps {
  recording: Recording;
  assets: Assets;
  /** Why the check failed. The last step is then marked, and the replay opens there. */
  failure?: string;
}

/** What a checker did, step by step, with the window and the output as they were. */
export function Replay({ recording: { steps }, assets, failure }: ReplayProps): ReactNode {
  const failedAt = failure === undefined ? null : steps.length - 1;
  const playhead = usePlayhead(steps.length, failedAt ?? 0);
  const { index } = playhead;
  const current = useRef<HTMLButtonElement>(null);
  useEffect(() => void current.current?.scrollIntoView({ block: 'nearest' }), [index]);

  return (
    // The editor is behind this dialog, so places in the source are shown without a jump to it.
    <SessionContext value={null}>
      {failure && (
        <Notice tone="danger" className={styles.failure}>
          <Message text={failure} />
        </Notice>
      )}
      <div className={styles.replay}>
        <div className={styles.screen}>
          <RecordedDesktop steps={steps} index={index} assets={assets} title="Replayed windows" />
          <Transport playhead={playhead} description={steps[index]?.description ?? ''} />
          <RecordedOutput label="Output so far" steps={steps} index={index} />
        </div>
        <ol className={styles.steps} aria-label="Steps">
          {steps.map(({ description }, at) => (
            <li key={at}>
              <button
                ref={at === index ? current : undefined}
                type="button"
                aria-current={at === index ? 'step' : undefined}
                data-failed={at === failedAt || undefined}
                onClick={() => playhead.goTo(at)}
              >
                <span className={styles.count}>{at + 1}</span> <span>{description}</span>
                {at === failedAt && <CircleX role="img" aria-label="Failed here" />}
              </button>
            </li>
          ))}
        </ol>
      </div>
    </SessionContext>
  );
}
