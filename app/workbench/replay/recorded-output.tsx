import { useEffect, useRef, type ReactNode } from 'react';
import type { Step } from '@/sandbox-runtime/protocol/results';
import { ProblemCard } from '../run/problem-card';
import styles from './replay.module.css';

const MAX_CHARACTERS = 20_000;

const printedBy = (steps: Step[]): string => steps.map(({ output }) => output).join('');

interface RecordedOutputProps {
  label: string;
  steps: Step[];
  index: number;
  /** Also shows, more faintly, what later steps will print. */
  foresee?: boolean;
}

/** What had been printed by the end of a step, with that step's own part marked. */
export function RecordedOutput({ label, steps, index, foresee }: RecordedOutputProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const launch = Math.max(
    0,
    steps.findLastIndex((step, at) => at <= index && step.launch),
  );
  const earlier = printedBy(steps.slice(launch, index)).slice(-MAX_CHARACTERS);
  const now = steps[index]?.output.slice(0, MAX_CHARACTERS) ?? '';
  const later = foresee ? printedBy(steps.slice(index + 1)).slice(0, MAX_CHARACTERS) : '';
  const problems = steps.slice(launch, index + 1).flatMap((step) => step.problems);

  useEffect(() => {
    // Not scrollIntoView, which would move the page as well.
    const mark = box.current?.querySelector('mark');
    if (mark) box.current?.scrollTo({ top: mark.offsetTop - box.current.clientHeight / 2 });
  }, [index]);

  return (
    <div ref={box} className={styles.output} role="group" aria-label={label} tabIndex={0}>
      <p className={styles.label}>{label}</p>
      {earlier || now || later ? (
        <pre translate="no">
          <span>{earlier}</span>
          {now && <mark>{now}</mark>}
          <span className={styles.later}>{later}</span>
        </pre>
      ) : (
        <p className={styles.later}>Nothing has been printed.</p>
      )}
      {problems.slice(-3).map((problem, at) => (
        <ProblemCard key={at} problem={problem} />
      ))}
    </div>
  );
}
