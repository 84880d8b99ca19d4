import { useState, type ReactNode } from 'react';
import { send } from '@/app/classroom/api/request';
import { FormPrompt } from '@/app/classroom/controls/actions';
import { Choice, Choices, type Entered } from '@/app/classroom/controls/form';
import { Remark, Section } from '@/app/classroom/controls/section';
import { showToast } from '@/app/classroom/controls/toast';
import { useCourse } from '@/app/classroom/course/course-frame';
import { detailsOf } from '@/app/classroom/roster/identity';
import { count } from '@/app/classroom/wording';
import type { Confirmation, ListedStudent } from '@/server/rosters/model';
import styles from '../pages.module.css';

interface Claim {
  student: ListedStudent;
  entry: ListedStudent | undefined;
  /** Why the instructor should look twice. */
  doubt: string | null;
}

function claimsOf(students: ListedStudent[]): Claim[] {
  const present = students.filter(({ dropped }) => !dropped);
  const byId = new Map(present.map((student) => [student.id, student]));
  const hasRoster = present.some(({ status }) => status === 'invited');
  const unconfirmed = present.filter(({ status }) => status === 'unconfirmed');
  const claimants = new Map<string | null, number>();
  for (const { suggestedEntryId: id } of unconfirmed) claimants.set(id, (claimants.get(id) ?? 0) + 1);

  function doubtAbout({ name }: ListedStudent, entry: ListedStudent | undefined): string | null {
    if (!entry) return hasRoster ? 'Matches no one on the roster.' : null;
    if (claimants.get(entry.id) !== 1) return 'Another account claims the same entry.';
    return name.localeCompare(entry.name, 'en', { sensitivity: 'base' }) === 0 ? null : 'The names differ.';
  }
  return unconfirmed.map((student) => {
    const entry = byId.get(student.suggestedEntryId ?? '');
    return { student, entry, doubt: doubtAbout(student, entry) };
  });
}

function ClaimChoices({ claims: current }: { claims: Claim[] }): ReactNode {
  // Someone who joins while the list is being read must not be confirmed unseen.
  const [claims] = useState(current);
  return (
    <div className={styles.scroll}>
      <Choices legend="Tick those who are who they say">
        {claims.map(({ student, entry, doubt }) => (
          <Choice
            key={student.id}
            type="checkbox"
            name={student.id}
            value={entry?.id ?? student.id}
            defaultChecked={!doubt}
            label={`${student.name} (${detailsOf(student)})`}
            hint={
              <>
                {entry ? `On the roster as ${entry.name} (${detailsOf(entry)}).` : 'Added as they typed it.'}{' '}
                <strong>{doubt}</strong>
              </>
            }
          />
        ))}
      </Choices>
    </div>
  );
}

/** Students who joined by the course code, and so have only said who they are. */
export function Unconfirmed({ students }: { students: ListedStudent[] }): ReactNode {
  const { courseId } = useCourse();
  const claims = claimsOf(students);
  if (claims.length === 0) return null;

  async function confirm(entered: Entered): Promise<void> {
    const confirmations = claims.flatMap(({ student: { id } }): Confirmation[] =>
      entered(id) ? [{ studentId: id, entryId: entered(id) === id ? null : entered(id) }] : [],
    );
    if (confirmations.length === 0) throw new Error('No one is ticked.');
    await send('POST /courses/:courseId/confirmations', { courseId }, { confirmations });
    showToast({ text: `Confirmed ${count(confirmations.length, 'student')}.` });
  }

  const review = (
    <FormPrompt label="Review and confirm" title="Confirm who joined by code" action="Confirm" onSubmit={confirm}>
      <ClaimChoices claims={claims} />
      <Remark>To match someone with another roster entry, open their record.</Remark>
    </FormPrompt>
  );
  return (
    <Section
      boxed
      title={`${count(claims.length, 'student')} joined by code`}
      summary="They can work already, but anyone can type any ID. Canvas and Moodle exports leave them out until you confirm who they are."
      actions={review}
    />
  );
}
