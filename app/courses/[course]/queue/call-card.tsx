import { Flag, LifeBuoy } from 'lucide-react';
import type { ReactNode } from 'react';
import { Quote, Remark } from '@/app/classroom/controls/section';
import { Elapsed, useNow } from '@/app/classroom/controls/time';
import { coursePath } from '@/app/classroom/course-paths';
import { useCourse } from '@/app/classroom/course/course-frame';
import { reasonText } from '@/app/classroom/wording';
import { Link } from '@/app/ui/link';
import type { TutorCall } from '@/server/checkpoints/model';
import styles from './queue.module.css';

const LONG_WAIT_MS = 10 * 60_000;
/** Longer than this, a seat is a description rather than a number. */
const SHORT_SEAT = 4;

/** The seat comes first and largest: it is what a tutor reads while walking. With `heading`, the name is the page's. */
export function CallCard({
  call,
  action,
  heading,
}: {
  call: TutorCall;
  action?: ReactNode;
  heading?: boolean;
}): ReactNode {
  const { courseId, labs, accountId } = useCourse();
  const { state, seat, reason, note, calledAt } = call;
  const lab = labs.find(({ id }) => id === call.labId);
  const longWait = (useNow() ?? 0) - calledAt > LONG_WAIT_MS;
  const Name = heading ? 'h1' : 'h3';

  return (
    <div className={styles.card} data-mine={(state.kind === 'claimed' && state.tutorId === accountId) || undefined}>
      <p className={styles.seat} data-long={seat.length > SHORT_SEAT || undefined}>
        <small>Seat</small> {seat}
      </p>
      <div className={styles.about}>
        <Name>
          {heading ? (
            <Link href={coursePath(courseId, 'students', call.studentId)}>{call.studentName}</Link>
          ) : (
            call.studentName
          )}
        </Name>
        <p className={styles.reason} data-kind={reason.kind}>
          {reason.kind === 'help' ? <LifeBuoy /> : <Flag />} {reasonText(call, lab)}
        </p>
        <Remark>
          {state.kind === 'waiting' && (
            <span className={longWait ? styles.longWait : undefined}>
              Waiting <Elapsed since={calledAt} /> ·{' '}
            </span>
          )}
          {state.kind === 'claimed' && (
            <>
              With {state.tutorId === accountId ? 'you' : state.tutorName}, <Elapsed since={state.claimedAt} /> ·{' '}
            </>
          )}
          <span className={styles.lab}>{lab?.title}</span>
        </Remark>
      </div>
      {action}
      {note && <Quote>{note}</Quote>}
    </div>
  );
}
