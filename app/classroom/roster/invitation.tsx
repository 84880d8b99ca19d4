import { Link2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import type { Link } from '@/server/accounts/model';
import type { Student } from '@/server/rosters/model';
import { send } from '../api/request';
import { refreshQueries } from '../api/use-query';
import { Prompt } from '../controls/actions';
import { Form } from '../controls/form';
import { ShareLink } from '../controls/share-link';
import { useCourse } from '../course/course-frame';

export function InvitationPrompt({
  student: { id: studentId, name },
  link,
}: {
  student: Student;
  link: Link;
}): ReactNode {
  const { courseId } = useCourse();
  const replace = (): Promise<void> =>
    send('POST /courses/:courseId/students/:studentId/invitation', { courseId, studentId }).then(refreshQueries);
  return (
    <Prompt
      label={
        <>
          <Link2 /> Invitation
        </>
      }
      button={{ size: 'small', 'aria-label': `Invitation for ${name}` }}
      title={`Invitation for ${name}`}
    >
      {(close) => (
        <Form action="Replace the link" danger beside={<Button onClick={close}>Done</Button>} onSubmit={replace}>
          <p>
            Whoever opens this link first becomes {name} in this course, so give it to no one else. If it has gone
            astray, replace it.
          </p>
          <ShareLink label="Personal link" link={link} />
        </Form>
      )}
    </Prompt>
  );
}
