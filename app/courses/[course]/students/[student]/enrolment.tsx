import { KeyRound, Pencil } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { query } from '@/app/classroom/api/endpoint';
import { send } from '@/app/classroom/api/request';
import { useQuery } from '@/app/classroom/api/use-query';
import { ActionButton, FormPrompt } from '@/app/classroom/controls/actions';
import type { Entered } from '@/app/classroom/controls/form';
import { Section } from '@/app/classroom/controls/section';
import { ShareLink } from '@/app/classroom/controls/share-link';
import { useCourse } from '@/app/classroom/course/course-frame';
import { detailsOf, enteredIdentity, IdentityFields } from '@/app/classroom/roster/identity';
import { InvitationPrompt } from '@/app/classroom/roster/invitation';
import { Select } from '@/app/ui/field';
import { Row } from '@/app/ui/page';
import type { Link } from '@/server/accounts/model';
import type { ListedStudent, Student } from '@/server/rosters/model';

const SMALL = { size: 'small' } as const;

function ConfirmPrompt({ student, roster }: { student: ListedStudent; roster: ListedStudent[] }): ReactNode {
  const { courseId } = useCourse();
  const confirm = (entered: Entered): Promise<null> =>
    send(
      'POST /courses/:courseId/confirmations',
      { courseId },
      { confirmations: [{ studentId: student.id, entryId: entered('entry') || null }] },
    );
  return (
    <FormPrompt
      label="Confirm who this is"
      button={{ ...SMALL, variant: 'primary' }}
      title={`Who is ${student.name}?`}
      action="Confirm"
      onSubmit={confirm}
    >
      <p>They joined by course code, and typed: {detailsOf(student)}.</p>
      <Select name="entry" label="Roster entry" defaultValue={student.suggestedEntryId ?? ''}>
        <option value="">None: add them as they typed it</option>
        {roster
          .filter(({ status, dropped }) => status === 'invited' && !dropped)
          .map((entry) => (
            <option key={entry.id} value={entry.id}>{`${entry.name} (${detailsOf(entry)})`}</option>
          ))}
      </Select>
    </FormPrompt>
  );
}

/** Who a student is and how they get in, for an instructor to put right. */
export function Enrolment({ student }: { student: Student }): ReactNode {
  const { courseId } = useCourse();
  const { id: studentId, name, status, dropped } = student;
  const { data: roster = [] } = useQuery(query('GET /courses/:courseId/students', { courseId }));
  const listed = roster.find(({ id }) => id === studentId);
  const [resetLink, setResetLink] = useState<Link | null>(null);
  const ids = { courseId, studentId };
  const change = (input: Partial<Student>): Promise<Student> =>
    send('PATCH /courses/:courseId/students/:studentId', ids, input);

  return (
    <Section
      boxed
      title="Account"
      summary={
        status === 'invited' ? 'This student has not made one yet.' : listed && `Signs in as ${listed.accountEmail}.`
      }
    >
      <Row>
        {listed && status === 'unconfirmed' && <ConfirmPrompt student={listed} roster={roster} />}
        {listed?.invitation && !dropped && <InvitationPrompt student={student} link={listed.invitation} />}
        {status !== 'invited' && (
          <ActionButton
            size="small"
            onPress={() => send('POST /courses/:courseId/students/:studentId/reset-link', ids).then(setResetLink)}
          >
            <KeyRound /> Make a reset link
          </ActionButton>
        )}
        <FormPrompt
          label={
            <>
              <Pencil /> Edit
            </>
          }
          button={SMALL}
          title={`Edit ${name}`}
          action="Save"
          onSubmit={(entered) => change(enteredIdentity(entered))}
        >
          <IdentityFields identity={student} />
        </FormPrompt>
        {status === 'joined' && (
          <FormPrompt
            label="Wrong person?"
            button={SMALL}
            title="Separate the account from the roster entry?"
            action="Separate them"
            danger
            onSubmit={() => send('POST /courses/:courseId/students/:studentId/unlink', ids)}
          >
            <p>
              If the account {listed?.accountEmail} is not {name}’s, this frees the entry and gives it a new invitation.
              The account keeps its work, as an unconfirmed student.
            </p>
          </FormPrompt>
        )}
        {dropped ? (
          <ActionButton size="small" onPress={() => change({ dropped: false })}>
            Take back
          </ActionButton>
        ) : (
          <FormPrompt
            label="Drop"
            button={{ ...SMALL, variant: 'danger' }}
            title={`Drop ${name}?`}
            action="Drop from the course"
            danger
            onSubmit={() => change({ dropped: true })}
          >
            <p>
              They can no longer submit, and they leave the grid and the exports. Their work is kept, and you can take
              them back.
            </p>
          </FormPrompt>
        )}
      </Row>
      {resetLink && <ShareLink label={`Reset link: give it to ${name} only`} link={resetLink} />}
    </Section>
  );
}
