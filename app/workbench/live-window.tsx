'use client';

import { useRef, useState, type ReactNode } from 'react';
import { classNames } from '@/app/ui/class-names';
import type { Program } from './program';
import { Desktop } from './run/desktop';
import { Following } from './run/following';
import outputStyles from './run/output.module.css';
import { PrintedText } from './run/printed-text';
import { PrivateDisk } from './run/private-disk';
import { ProblemCard } from './run/problem-card';
import { Runner } from './run/runner';
import { useFirstSight } from './use-first-sight';
import { useObserved } from './use-observed';
import styles from './workbench.module.css';

interface LiveWindowProps {
  program: Program;
  /** It is in sight when the page opens. */
  eager?: boolean;
}

function LiveProgram({ program, eager }: LiveWindowProps): ReactNode {
  const [runner] = useState(() => new Runner(program, new PrivateDisk(null, program.disk), { trace: false }));
  const printed = useObserved(runner.output.printed);
  const { problems } = useObserved(runner.findings);
  const root = useRef<HTMLDivElement>(null);
  useFirstSight(root, () => void runner.run(program.source));

  return (
    <div ref={root} className={classNames(styles.live, 'desktop-fits-windows')}>
      <Desktop
        runner={runner}
        startsItself
        eager={eager}
        onRun={() => void runner.run(program.source, { focus: true })}
      />
      {printed.chunks.length + problems.length > 0 && (
        <Following className={outputStyles.output} role="log" aria-label="Output">
          <PrintedText {...printed} />
          {problems.map((problem, index) => (
            <ProblemCard key={index} problem={problem} />
          ))}
        </Following>
      )}
    </div>
  );
}

/** A program's window without its code. It has no frame of its own, and fills a parent that is a grid. */
export function LiveWindow(props: LiveWindowProps): ReactNode {
  return <LiveProgram key={props.program.id} {...props} />;
}
