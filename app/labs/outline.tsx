import { Flag } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { Link } from '@/app/ui/link';
import type { Checkpoint, Lab } from '@/server/content/model';
import styles from './labs.module.css';
import { ExerciseMark } from './progress';

/** A lab's exercises in order, each checkpoint after the last exercise that it covers. */
export function Outline({ lab }: { lab: Lab }): ReactNode {
  const lastOf = ({ exerciseIds }: Checkpoint): string | undefined =>
    lab.exercises.findLast(({ id }) => exerciseIds.includes(id))?.id;

  return (
    <ol className={styles.outline}>
      {lab.exercises.map(({ id, href, title }, index) => (
        <Fragment key={id}>
          <li>
            <ExerciseMark href={href} number={index + 1} />
            <Link href={href}>{title}</Link>
          </li>
          {lab.checkpoints
            .filter((checkpoint) => lastOf(checkpoint) === id)
            .map(({ number, title }) => (
              <li key={number} className={styles.checkpoint}>
                <Flag />
                <span>
                  <strong>Checkpoint {number}</strong> {title}
                </span>
              </li>
            ))}
        </Fragment>
      ))}
    </ol>
  );
}
