import type { ReactNode } from 'react';
import type { Call } from '@/sandbox-runtime/protocol/program';
import { Following } from '../run/following';
import styles from '../run/output.module.css';
import { PrintedText } from '../run/printed-text';
import { ProblemList } from '../run/problem-list';
import { useWorkbench } from '../session';
import { useObserved } from '../use-observed';

const callText = ({ name, args }: Call): string => `${name}(${args.map((arg) => JSON.stringify(arg)).join(', ')})`;

export function Output(): ReactNode {
  const { runner, program } = useWorkbench();
  const printed = useObserved(runner.output.printed);
  const findings = useObserved(runner.findings);
  const returned = useObserved(runner.returned);
  const run = useObserved(runner.state);
  const isEmpty = printed.chunks.length === 0 && findings.problems.length === 0;

  return (
    // A screen reader would fall minutes behind a flood, so it is then left to be read by choice.
    <Following className={styles.output} role="log" aria-label="Output" aria-live={printed.trimmed ? 'off' : 'polite'}>
      {run.state === 'running' && run.limitedStop && (
        <p className={styles.remark}>
          In this browser, Stop cannot end a loop that never waits. Reloading the page can.
        </p>
      )}
      {isEmpty && (
        <p className={styles.remark}>
          {program.call && (
            <>
              Run calls <code translate="no">{callText(program.call)}</code>.{' '}
            </>
          )}
          What the program prints appears here.
        </p>
      )}
      <PrintedText {...printed} />
      {returned !== null && returned !== 'null' && (
        <p className={styles.remark}>
          It returned <code translate="no">{returned.slice(0, 500)}</code>
        </p>
      )}
      <ProblemList {...findings} />
    </Following>
  );
}
