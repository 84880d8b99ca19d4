'use client';

import { Check, CircleCheck, CircleDashed, CirclePlay, CircleX } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { Dialog } from '@/app/ui/dialog';
import { Stack } from '@/app/ui/page';
import type { CheckResult, Report } from '@/sandbox-runtime/protocol/results';
import { lazy } from '../lazy';
import type { Assets } from '../program';
import { Message, Place, ProblemCard } from '../run/problem-card';
import styles from './checks.module.css';
import { verdictText } from './tally';

const Replay = lazy('The replay', async () => (await import('../replay/replay')).Replay);

/** `stale` says that the code is no longer what was checked. */
export function Verdict({ report, stale }: { report: Report; stale?: boolean }): ReactNode {
  return (
    <div className={report.passed ? styles.success : styles.verdict}>
      {report.passed && (
        <span className={styles.seal}>
          <Check />
        </span>
      )}
      <div>
        <strong>{verdictText(report)}</strong>
        {stale ? <p>The code has changed since then.</p> : report.passed && <p>Well done. Your program works.</p>}
      </div>
    </div>
  );
}

function Result({ result, onWatch }: { result: CheckResult; onWatch(): void }): ReactNode {
  const { name, passed, message, problem, recording } = result;
  const nameId = useId();
  return (
    <li className={styles.result} data-passed={passed}>
      {passed ? <CircleCheck role="img" aria-label="Passed" /> : <CircleX role="img" aria-label="Failed" />}
      <span id={nameId} className={styles.name}>
        {name}
      </span>
      {recording && recording.steps.length > 0 && (
        <Button variant="ghost" size="small" aria-describedby={nameId} onClick={onWatch}>
          <CirclePlay /> Watch
        </Button>
      )}
      {message && (
        <p className={styles.message}>
          <Message text={message} />
        </p>
      )}
      {problem && (problem.location || problem.hint) && (
        <p className={styles.message}>
          {problem.location && <Place location={problem.location} />}{' '}
          {problem.hint && !message?.includes(problem.hint) && <Message text={problem.hint} />}
        </p>
      )}
    </li>
  );
}

interface CheckListProps {
  results: CheckResult[];
  /** The names of the checks that have no result yet. */
  waiting?: string[];
  assets: Assets;
}

export function CheckList({ results, waiting = [], assets }: CheckListProps): ReactNode {
  const [watched, setWatched] = useState<CheckResult | null>(null);
  if (results.length + waiting.length === 0) return null;
  return (
    <>
      <ol className={styles.list} aria-label="Checks">
        {results.map((result, index) => (
          <Result key={index} result={result} onWatch={() => setWatched(result)} />
        ))}
        {waiting.map((name, index) => (
          <li key={results.length + index} className={styles.result}>
            <CircleDashed role="img" aria-label="Waiting" />
            <span className={styles.name}>{name}</span>
          </li>
        ))}
      </ol>
      <Dialog
        open={watched !== null}
        onClose={() => setWatched(null)}
        title={watched?.name ?? ''}
        className={styles.dialog}
      >
        {watched?.recording && (
          <Replay
            recording={watched.recording}
            assets={assets}
            failure={watched.passed ? undefined : (watched.message ?? '')}
          />
        )}
      </Dialog>
    </>
  );
}

/** A report from anywhere, such as the server's for a submission. Each check that has a recording can be watched. */
export function CheckResults({ report, assets }: { report: Report; assets: Assets }): ReactNode {
  return (
    <Stack>
      <Verdict report={report} />
      {report.problems.map((problem, index) => (
        <ProblemCard key={index} problem={problem} />
      ))}
      <CheckList results={report.checks} assets={assets} />
    </Stack>
  );
}
