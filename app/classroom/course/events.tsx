import type { ReactNode } from 'react';
import { Link } from '@/app/ui/link';
import type { HistoryEvent } from '@/server/courses/model';
import { Remark } from '../controls/section';
import { Time } from '../controls/time';
import { coursePath } from '../course-paths';
import { useCourse } from './course-frame';
import styles from './course.module.css';

/** Lines of the audit trail. With `namingStudents`, each says whom it concerns. */
export function Events({ events, namingStudents }: { events: HistoryEvent[]; namingStudents?: boolean }): ReactNode {
  const { courseId } = useCourse();
  if (events.length === 0) return <Remark>Nothing yet.</Remark>;
  return (
    <ol className={styles.events}>
      {events.map(({ id, at, actorName, summary, studentId, studentName }) => (
        <li key={id}>
          <Time at={at} />
          <div>
            {summary}
            <Remark>
              By {actorName ?? 'guilab'}
              {namingStudents && studentId && (
                <>
                  , for <Link href={coursePath(courseId, 'students', studentId)}>{studentName}</Link>
                </>
              )}
            </Remark>
          </div>
        </li>
      ))}
    </ol>
  );
}
