'use client';

import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from '@/app/ui/link';
import type { Crumb } from '@/app/ui/page';
import { usePassed } from '@/app/workbench/progress';
import styles from './progress.module.css';

const programId = (href: string): string => href.slice(1);

/** An exercise's number, which turns into a tick once it has passed in this browser. */
export function ExerciseMark({ href, number }: { href: string; number: number }): ReactNode {
  const passed = usePassed([programId(href)]).size > 0;
  return (
    <span className={styles.mark} data-passed={passed || undefined}>
      <span className={passed ? 'visually-hidden' : undefined}>
        {number}
        {passed && ', passed'}
      </span>
      {passed && <Check size={14} strokeWidth={3} />}
    </span>
  );
}

export function ExerciseSteps({ exercises, current }: { exercises: Crumb[]; current: string }): ReactNode {
  return (
    <nav aria-label="Exercises of this lab" className={styles.steps}>
      {exercises.map(({ href, title }, index) => (
        <Link key={href} href={href} title={title} aria-current={href === current ? 'page' : undefined}>
          <span className="visually-hidden">Exercise </span>
          <ExerciseMark href={href} number={index + 1} />
        </Link>
      ))}
    </nav>
  );
}

export function LabProgress({ hrefs }: { hrefs: string[] }): ReactNode {
  const passed = usePassed(hrefs.map(programId));
  return (
    <div className={styles.progress}>
      <span aria-hidden className={styles.segments}>
        {hrefs.map((href) => (
          <span key={href} data-passed={passed.has(programId(href)) || undefined} />
        ))}
      </span>
      {passed.size > 0
        ? `${passed.size} of ${hrefs.length} passed`
        : `${hrefs.length} exercise${hrefs.length === 1 ? '' : 's'}`}
    </div>
  );
}
