import { Flag } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/app/ui/badge';
import { Link } from '@/app/ui/link';
import type { CourseLab } from '@/server/courses/model';
import type { LabScore, Override } from '@/server/gradebook/model';
import { Bar, Quote, Section } from '../controls/section';
import { Due, Time } from '../controls/time';
import { count, pointsText } from '../wording';
import { itemsOf, scoreOf, type ItemScore, type LabItem } from './items';
import styles from './scores.module.css';
import { StatusBadge, statusOf } from './status';

function OverrideNote({ override: { points, byName, at, reason } }: { override: Override }): ReactNode {
  return (
    <div className={styles.note}>
      {points === 'excused' ? 'Excused' : `Set to ${count(points, 'point')}`} by {byName}, <Time at={at} />
      {reason && <Quote>{reason}</Quote>}
    </div>
  );
}

function ItemRow({
  href,
  item,
  score,
  actions,
}: {
  href: string | null;
  item: LabItem;
  score: ItemScore;
  actions: ReactNode;
}): ReactNode {
  const mark = 'mark' in score ? score.mark : null;
  return (
    <li className={styles.item}>
      <span className={styles.number}>{item.kind === 'exercise' ? item.number : <Flag />}</span>
      <div className={styles.name}>
        {item.kind === 'checkpoint' && <strong>Checkpoint {item.number} </strong>}
        {href ? <Link href={href}>{item.title}</Link> : item.title}
        {mark && (
          <div className={styles.note}>
            {mark.markerName ?? 'Automatically'}, <Time at={mark.at} />
            {mark.comment && <Quote>{mark.comment}</Quote>}
          </div>
        )}
        {score.override && <OverrideNote override={score.override} />}
      </div>
      <span className={styles.status}>
        <StatusBadge status={statusOf(score)} />
        {score.late && <Badge tone="warning">Late</Badge>}
        {'attempts' in score && score.attempts > 0 && (
          <span className={styles.plain}>{count(score.attempts, 'attempt')}</span>
        )}
      </span>
      <span className={styles.points}>{pointsText(score)}</span>
      {actions && <div className={styles.itemActions}>{actions}</div>}
    </li>
  );
}

interface LabCardProps {
  lab: CourseLab;
  score: LabScore;
  /** Where an exercise's name leads. */
  exerciseHref(exerciseId: string): string;
  actions?: ReactNode;
  itemActions?(item: LabItem, score: ItemScore): ReactNode;
  children?: ReactNode;
}

/** One student's standing in one lab, as both they and the staff see it. */
export function LabCard({ lab, score, exerciseHref, actions, itemActions, children }: LabCardProps): ReactNode {
  const { latePenalty } = lab.settings;
  const summary = (
    <>
      <Due at={score.dueAt} extended={score.extended} />
      {score.dueAt !== null && latePenalty > 0 && ` · Late work loses ${latePenalty}%`}
    </>
  );
  const total = <strong className={styles.total}>{score.excused ? 'Excused' : pointsText(score)}</strong>;
  return (
    <Section
      boxed
      id={lab.id}
      title={lab.title}
      summary={summary}
      actions={
        <>
          {actions}
          {total}
        </>
      }
    >
      <Bar value={score.earned} of={score.possible} />
      {score.override && <OverrideNote override={score.override} />}
      <ol className={styles.items}>
        {itemsOf(lab).map((item) => {
          const own = scoreOf(item, score);
          return (
            own && (
              <ItemRow
                key={item.key}
                href={item.kind === 'exercise' && !lab.missing ? exerciseHref(item.exerciseId) : null}
                item={item}
                score={own}
                actions={itemActions?.(item, own)}
              />
            )
          );
        })}
      </ol>
      {children}
    </Section>
  );
}
