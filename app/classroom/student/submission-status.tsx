import { CircleCheck, CircleDashed, CircleX, GraduationCap, TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { Dialog } from '@/app/ui/dialog';
import { Link } from '@/app/ui/link';
import { useWorkbench } from '@/app/workbench/session';
import { downloadSource } from '@/app/workbench/share/download-source';
import { sameSource } from '@/app/workbench/source';
import { useObserved } from '@/app/workbench/use-observed';
import type { Verdict } from '@/server/submissions/model';
import { Reason } from '../controls/connection';
import { Due } from '../controls/time';
import { coursePath } from '../course-paths';
import { VERDICTS, verdictSentence } from '../scores/submission';
import { Attempts } from './attempts';
import { useCoursework } from './coursework';
import { Strip } from './strip';
import styles from './student.module.css';

const ICONS: Record<Verdict, ReactNode> = {
  pending: <CircleDashed className={styles.turning} />,
  passed: <CircleCheck />,
  failed: <CircleX />,
  error: <TriangleAlert />,
};

function CourseChoice(): ReactNode {
  const { courseId, courses, chooseCourse } = useCoursework();
  if (courses.length === 1) return null;
  return (
    <select aria-label="Course" value={courseId} onChange={(event) => chooseCourse(event.target.value)}>
      {courses.map((course) => (
        <option key={course.courseId} value={course.courseId}>
          {course.title}
        </option>
      ))}
    </select>
  );
}

function NotSubmitted(): ReactNode {
  const { draft, program } = useWorkbench();
  const { submitting, submit } = useCoursework();
  if (submitting.state !== 'failed') return null;
  const actions = (
    <>
      <Button size="small" onClick={() => void submit(draft.source.get())}>
        Try again
      </Button>
      <Button size="small" onClick={() => void downloadSource(program.name, draft.source.get())}>
        Download your code
      </Button>
    </>
  );
  return (
    <Strip tone="danger" icon={<TriangleAlert />} actions={actions}>
      <p role="alert">
        <strong>
          {submitting.error.passing ? 'Your submission may not have arrived.' : 'Your work was not submitted.'}
        </strong>{' '}
        <Reason error={submitting.error} /> Your code is still in the editor.
      </p>
    </Strip>
  );
}

export function SubmissionStatus(): ReactNode {
  const { courseId, score, passed, attempts, latest, submitting } = useCoursework();
  const source = useObserved(useWorkbench().draft.source);
  const [open, setOpen] = useState(false);
  const sending = submitting.state === 'sending';
  const shown = sending ? undefined : latest;
  const verdict = sending ? 'pending' : latest?.verdict;

  const actions = (
    <>
      <CourseChoice />
      {score && score.dueAt !== null && !passed && <Due at={score.dueAt} extended={score.extended} />}
      <Link href={coursePath(courseId)}>Progress</Link>
      {latest && (
        <Button size="small" aria-haspopup="dialog" onClick={() => setOpen(true)}>
          See the results
        </Button>
      )}
    </>
  );
  return (
    <>
      <NotSubmitted />
      <Strip
        tone={verdict ? VERDICTS[verdict].tone : 'neutral'}
        icon={verdict ? ICONS[verdict] : <GraduationCap />}
        actions={actions}
      >
        <span role="status" aria-label="Submission">
          {sending && 'Submitting…'}
          {shown && verdictSentence(shown)}
          {shown?.verdict === 'failed' && passed && ' Your earlier pass still counts.'}
          {!verdict && attempts?.length === 0 && 'Not submitted yet. Only what you submit is graded.'}
        </span>
        {shown && !sameSource(shown.source, source) && (
          <span className={styles.aside}> The code has changed since.</span>
        )}
      </Strip>
      <Dialog open={open} onClose={() => setOpen(false)} title="Your attempts" className={styles.attempts}>
        <Attempts onRestored={() => setOpen(false)} />
      </Dialog>
    </>
  );
}
