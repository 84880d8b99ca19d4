import { Flag } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { Bar } from '@/app/classroom/controls/section';
import { StudentTable, type Column } from '@/app/classroom/course/student-table';
import { itemsOf, scoreOf, type ItemScore, type LabItem } from '@/app/classroom/scores/items';
import { StatusChip, STATUSES, statusOf, type Status } from '@/app/classroom/scores/status';
import { count, pointsText } from '@/app/classroom/wording';
import { Stack } from '@/app/ui/page';
import type { LabGrid } from '@/server/gradebook/model';
import styles from './lab.module.css';

type Row = LabGrid['rows'][number];

/** Those who need attention first. */
const URGENCY: Status[] = [
  'failed',
  'sent-back',
  'ready',
  'pending',
  'untried',
  'unready',
  'passed',
  'signed-off',
  'excused',
];

const scoresIn = ({ score }: Row): ItemScore[] => [...score.exercises, ...score.checkpoints];
const has =
  (status: Status) =>
  (row: Row): boolean =>
    scoresIn(row).some((score) => statusOf(score) === status);
const isDone = (score: ItemScore | undefined): boolean =>
  !!score && ['passed', 'signed-off', 'excused'].includes(statusOf(score));

const FILTERS = {
  Everyone: () => true,
  'Not started': ({ score }: Row) => !score.started,
  'Failing an exercise': has('failed'),
  'Ready for sign-off': has('ready'),
  'Sent back': has('sent-back'),
  Late: (row: Row) => scoresIn(row).some(({ late }) => late),
  Finished: (row: Row) => scoresIn(row).every(isDone),
};

function Cell({ score, excused }: { score: ItemScore; excused: boolean }): ReactNode {
  const status = excused && !isDone(score) ? 'excused' : statusOf(score);
  const attempts = 'attempts' in score ? score.attempts : 0;
  const overridden = typeof score.override?.points === 'number';
  const facts = [
    STATUSES[status].name,
    attempts > 0 && count(attempts, 'attempt'),
    score.late && 'late',
    overridden && `score set to ${score.earned}`,
  ];
  return (
    <StatusChip status={status} text={facts.filter(Boolean).join(', ')} flagged={score.late || overridden}>
      {status === 'failed' && attempts}
    </StatusChip>
  );
}

function columnOf(item: LabItem, rows: Row[]): Column<Row> {
  const done = rows.filter(({ score }) => isDone(scoreOf(item, score))).length;
  return {
    key: item.key,
    align: 'center',
    title: (
      <span className={styles.heading} title={item.title} data-kind={item.kind}>
        <span>
          {item.kind === 'exercise' ? (
            item.title
          ) : (
            <>
              Checkpoint <Flag /> {item.number}
            </>
          )}
        </span>
        <Bar value={done} of={rows.length} /> <small>{done.toLocaleString('en')} done</small>
      </span>
    ),
    cell({ score }) {
      const own = scoreOf(item, score);
      return own && <Cell score={own} excused={score.excused} />;
    },
    sortBy({ score }) {
      const own = scoreOf(item, score);
      return own ? URGENCY.indexOf(statusOf(own)) : 0;
    },
  };
}

const POINTS: Column<Row> = {
  key: 'points',
  title: 'Points',
  align: 'end',
  cell: ({ score }) => (score.excused ? 'Excused' : pointsText(score)),
  sortBy: ({ score }) => score.earned,
};

function Legend(): ReactNode {
  const statuses: Status[] = ['passed', 'failed', 'pending', 'ready', 'signed-off', 'sent-back', 'excused'];
  return (
    // Each cell says the same in words.
    <ul className={styles.legend} aria-hidden>
      {statuses.map((status) => (
        <li key={status}>
          <StatusChip status={status} text={STATUSES[status].name} />{' '}
          {status === 'failed' ? 'Attempts without a pass' : STATUSES[status].name}
        </li>
      ))}
      <li>
        <StatusChip status="passed" text="Late or overridden" flagged /> Late or overridden
      </li>
    </ul>
  );
}

export function Grid({ grid: { lab, rows } }: { grid: LabGrid }): ReactNode {
  const columns = useMemo(() => [...itemsOf(lab).map((item) => columnOf(item, rows)), POINTS], [lab, rows]);
  return (
    <Stack>
      <StudentTable
        label="Students by exercise and checkpoint"
        rows={rows}
        columns={columns}
        filters={FILTERS}
        anchor={lab.id}
      />
      <Legend />
    </Stack>
  );
}
