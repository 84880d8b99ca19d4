'use client';

import { useMemo, type ReactNode } from 'react';
import { query } from '@/app/classroom/api/endpoint';
import { useQuery } from '@/app/classroom/api/use-query';
import { ReadFailure } from '@/app/classroom/controls/connection';
import { Remark, Section } from '@/app/classroom/controls/section';
import { useCourse } from '@/app/classroom/course/course-frame';
import { NoStudents, paceFor, StudentTable, type Column } from '@/app/classroom/course/student-table';
import { pointsText } from '@/app/classroom/wording';
import { Page, PageHeader } from '@/app/ui/page';
import type { Gradebook, LabTotal } from '@/server/gradebook/model';
import { Exports } from './exports';

type Row = Gradebook['rows'][number];

const shareOf = ({ total }: Row): number => (total.possible === 0 ? 0 : total.earned / total.possible);

const FILTERS = {
  Everyone: () => true,
  'Nothing handed in': ({ labs }: Row) => labs.every(({ started }) => !started),
  'Under half': (row: Row) => shareOf(row) < 0.5,
};

function labCell(total: LabTotal | undefined): ReactNode {
  if (total?.excused) return 'Excused';
  return total?.started ? pointsText(total) : <Remark>Not started</Remark>;
}

const columnsOf = (labs: Gradebook['labs']): Column<Row>[] => [
  {
    key: 'id',
    title: 'ID',
    cell: ({ student }) => student.institutionId,
    sortBy: ({ student }) => student.institutionId ?? '',
  },
  ...labs.map(({ id, title }, index): Column<Row> => ({
    key: `lab:${id}`,
    title,
    align: 'end',
    cell: (row) => labCell(row.labs[index]),
    sortBy: (row) => row.labs[index]?.earned ?? 0,
  })),
  {
    key: 'total',
    title: 'Total',
    align: 'end',
    cell: ({ total }) => <strong>{pointsText(total)}</strong>,
    sortBy: shareOf,
  },
];

export function Grades(): ReactNode {
  const { courseId } = useCourse();
  const { data: book, error } = useQuery(
    query('GET /courses/:courseId/gradebook', { courseId }),
    (data) => 3 * paceFor(data),
  );
  const columns = useMemo(() => columnsOf(book?.labs ?? []), [book?.labs]);
  return (
    <Page>
      <PageHeader compact title="Grades" />
      <ReadFailure error={error} />
      <Exports />
      <Section title="Gradebook" summary="Open a student to override a score, excuse work or give an extension.">
        {!book && !error && <Remark>Fetching the class…</Remark>}
        {book &&
          (book.rows.length === 0 ? (
            <NoStudents />
          ) : (
            <StudentTable label="Points by lab" rows={book.rows} columns={columns} filters={FILTERS} />
          ))}
      </Section>
    </Page>
  );
}
