import { UserPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { query } from '@/app/classroom/api/endpoint';
import { send } from '@/app/classroom/api/request';
import { useQuery } from '@/app/classroom/api/use-query';
import { ActionButton, FormPrompt } from '@/app/classroom/controls/actions';
import { ReadFailure } from '@/app/classroom/controls/connection';
import { Choice, Choices, Field, type Entered } from '@/app/classroom/controls/form';
import { Remark, RuledList, Section } from '@/app/classroom/controls/section';
import { ShareLink } from '@/app/classroom/controls/share-link';
import { showToast } from '@/app/classroom/controls/toast';
import { useCourse } from '@/app/classroom/course/course-frame';
import { ROLE_NAMES } from '@/app/classroom/wording';
import { Badge } from '@/app/ui/badge';
import type { StaffMember, StaffRole } from '@/server/courses/model';

function RoleChoices({ role, children }: { role: StaffRole; children?: ReactNode }): ReactNode {
  return (
    <Choices legend="Role">
      <Choice
        name="role"
        value="tutor"
        defaultChecked={role === 'tutor'}
        label="Tutor"
        hint="Works the queue, sees students’ code and marks checkpoints."
      />
      <Choice
        name="role"
        value="instructor"
        defaultChecked={role === 'instructor'}
        label="Instructor"
        hint="Also manages the roster, labs, grades and staff, and can create courses."
      />
      {children}
    </Choices>
  );
}

function Member({ member: { userId, name, email, role } }: { member: StaffMember }): ReactNode {
  const { courseId, accountId } = useCourse();
  async function save(entered: Entered): Promise<void> {
    const chosen = entered('role') as StaffRole | 'none';
    if (chosen === 'none') await send('DELETE /courses/:courseId/staff/:userId', { courseId, userId });
    else await send('PUT /courses/:courseId/staff/:userId', { courseId, userId }, { role: chosen });
    // This page is no longer theirs to see.
    if (userId === accountId && chosen !== 'instructor') location.assign('/courses');
  }
  return (
    <li>
      <div>
        <strong>{name}</strong> {userId === accountId && '(you)'}
        <Remark>{email}</Remark>
      </div>
      <Badge tone={role === 'instructor' ? 'accent' : 'neutral'}>{ROLE_NAMES[role]}</Badge>
      <FormPrompt
        label="Change"
        button={{ size: 'small', variant: 'ghost', 'aria-label': `Change the role of ${name}` }}
        title={name}
        action="Save"
        onSubmit={save}
      >
        <RoleChoices role={role}>
          <Choice name="role" value="none" label="Remove from the course" hint="The marks that they gave stay." />
        </RoleChoices>
      </FormPrompt>
    </li>
  );
}

export function StaffList(): ReactNode {
  const { courseId } = useCourse();
  const { data: staff, error } = useQuery(query('GET /courses/:courseId/staff', { courseId }));

  async function invite(entered: Entered): Promise<void> {
    await send(
      'POST /courses/:courseId/staff-invitations',
      { courseId },
      { role: entered('role') as StaffRole, note: entered('note') },
    );
    showToast({ text: 'The invitation is in the list. Copy its link, and pass it on.' });
  }
  const invitePrompt = (
    <FormPrompt
      label={
        <>
          <UserPlus /> Invite staff
        </>
      }
      button={{ variant: 'primary' }}
      title="Invite a tutor or an instructor"
      action="Make the link"
      onSubmit={invite}
    >
      <RoleChoices role="tutor" />
      <Field
        name="note"
        label="Whom is it for? (optional)"
        hint="Only to tell your invitations apart."
        autoComplete="off"
      />
    </FormPrompt>
  );

  return (
    <Section boxed title="Staff" summary="Each invitation is a link for one person." actions={invitePrompt}>
      <ReadFailure error={error} />
      <RuledList>
        {staff?.members.map((member) => (
          <Member key={member.userId} member={member} />
        ))}
        {staff?.invitations.map(({ id: invitationId, role, note, link }) => (
          <li key={invitationId}>
            <ShareLink label={`${ROLE_NAMES[role]}’s invitation${note && ` for ${note}`}`} link={link} />
            <ActionButton
              size="small"
              variant="ghost"
              onPress={() =>
                send('DELETE /courses/:courseId/staff-invitations/:invitationId', { courseId, invitationId })
              }
            >
              Withdraw
            </ActionButton>
          </li>
        ))}
      </RuledList>
    </Section>
  );
}
