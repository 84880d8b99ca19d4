import { useEffect, useRef, type ReactNode } from 'react';
import { CheckList, Verdict } from '../checks/check-results';
import { LoadFailure } from '../lazy';
import { ProblemList } from '../run/problem-list';
import { useWorkbench } from '../session';
import { sameSource } from '../source';
import { useObserved } from '../use-observed';
import styles from './tools.module.css';

export function Checks(): ReactNode {
  const session = useWorkbench();
  const { assets } = session.program;
  const check = useObserved(session.checker.state);
  const source = useObserved(session.draft.source);
  const box = useRef<HTMLDivElement>(null);

  // The first failure is what to read next, and in a short pane it may be below the fold.
  useEffect(() => {
    const failure = check.state === 'checked' && box.current?.querySelector<HTMLElement>('[data-passed=false]');
    const top = failure
      ? Math.min(failure.offsetTop, failure.offsetTop + failure.offsetHeight - (box.current?.clientHeight ?? 0))
      : 0;
    box.current?.scrollTo({ top });
  }, [check]);

  return (
    <div ref={box} className={styles.tool} role="group" aria-label="Results" tabIndex={0}>
      {check.state === 'unchecked' && (
        <p className={styles.remark}>
          Press Check, and a checker uses your window as a person would: it clicks, types and reads what is printed.
        </p>
      )}
      {check.state === 'failedToLoad' && <LoadFailure what="The checks" onRetry={() => void session.check()} />}
      {check.state === 'checking' && (
        <>
          <p className={styles.remark}>Checking…</p>
          <CheckList results={check.results} waiting={check.names.slice(check.results.length)} assets={assets} />
        </>
      )}
      {check.state === 'checked' && (
        <>
          <Verdict report={check.report} stale={!sameSource(check.source, source)} />
          <ProblemList source={check.source} problems={check.report.problems} />
          <CheckList results={check.report.checks} assets={assets} />
        </>
      )}
    </div>
  );
}
