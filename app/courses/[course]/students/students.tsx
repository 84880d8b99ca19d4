'use client';

import { Download, Upload, UserPlus } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { query } from '@/app/classroom/api/endpoint';
import { send } from '@/app/classroom/api/request';
import { useQuery } from '@/app/classroom/api/use-query';
import { FormPrompt } from '@/app/classroom/controls/actions';
import { ReadFailure } from '@/app/classroom/controls/connection';
import type { Entered } from '@/app/classroom/controls/form';
import { Remark } from '@/app/classroom/controls/section';
import { showToast } from '@/app/classroom/controls/toast';
import { coursePath } from '@/app/classroom/course-paths';
import { useCourse } from '@/app/classroom/course/course-frame';
import { NoStudents, paceFor, StudentTable, type Column } from '@/app/classroom/course/student-table';
import { enteredIdentity, IdentityFields, Standing } from '@/app/classroom/roster/identity';
import { InvitationPrompt } from '@/app/classroom/roster/invitation';
import { buttonClass, ButtonLink } from '@/app/ui/button';
import { Page, PageHeader, Row } from '@/app/ui/page';
import type { ListedStudent, StudentStatus } from '@/server/rosters/model';
import { Unconfirmed } from './unconfirmed';

interface Listed {
  student: ListedStudent;
}

const withStatus =
  (status: StudentStatus) =>
  ({ student }: Listed): boolean =>
    !student.dropped && student.status === status;

const FILTERS = {
  'In the course': ({ student }: Listed) => !student.dropped,
  Joined: withStatus('joined'),
  'Not joined yet': withStatus('invited'),
  Unconfirmed: withStatus('unconfirmed'),
  Dropped: ({ student }: Listed) => student.dropped,
};

function textColumn(key: 'institutionId' | 'email' | 'section', title: string): Column<Listed> {
  const text = ({ student }: Listed): string => student[key] ?? '';
  return { key, title, cell: text, sortBy: text };
}

const COLUMNS: Column<Listed>[] = [
  textColumn('institutionId', 'ID'),
  textColumn('email', 'Email'),
  textColumn('section', 'Section'),
  {
    key: 'status',
    title: 'Status',
    cell: ({ student }) => (
      <Row style={{ flexWrap: 'nowrap' }}>
        <Standing student={student} />
        {student.invitation && !student.dropped && <InvitationPrompt student={student} link={student.invitation} />}
      </Row>
    ),
    sortBy: ({ student }) => student.status,
  },
];

function RosterActions({ invited }: { invited: boolean }): ReactNode {
  const { courseId } = useCourse();
  async function add(entered: Entered): Promise<void> {
    const { name } = await send('POST /courses/:courseId/students', { courseId }, enteredIdentity(entered));
    showToast({ text: `${name} is on the roster. Give them their invitation, or the course code.` });
  }
  return (
    <>
      {invited && (
        <a
          className={buttonClass()}
          href={query('GET /courses/:courseId/invitations.csv', { courseId }).url}
          title="Each student’s personal link, for a mail merge"
          download
        >
          <Download /> All invitations
        </a>
      )}
      <FormPrompt
        label={
          <>
            <UserPlus /> Add a student
          </>
        }
        title="Add a student"
        action="Add"
        onSubmit={add}
      >
        <IdentityFields />
      </FormPrompt>
      <ButtonLink href={coursePath(courseId, 'students', 'import')} variant="primary">
        <Upload /> Import a roster
      </ButtonLink>
    </>
  );
}

export function Students(): ReactNode {
  const { courseId, isInstructor } = useCourse();
  const { data: students, error } = useQuery(
    query('GET /courses/:courseId/students', { courseId }),
    (rows = []) => 2 * paceFor({ rows }),
  );
  const rows = useMemo(() => students?.map((student) => ({ student })), [students]);
  return (
    <Page>
      <PageHeader
        compact
        title="Students"
        actions={isInstructor && <RosterActions invited={rows?.some(withStatus('invited')) ?? false} />}
      />
      <ReadFailure error={error} />
      {!rows && !error && <Remark>Fetching the class…</Remark>}
      {students && isInstructor && <Unconfirmed students={students} />}
      {rows &&
        (rows.length === 0 ? (
          <NoStudents />
        ) : (
          <StudentTable label="Roster" rows={rows} columns={COLUMNS} filters={FILTERS} />
        ))}
    </Page>
  );
}
