import type { CourseChanging } from '../courses/change';
import { Refusal } from '../refusal';
import { closeCalls, readCall, readQueue } from './calls';
import { setMark } from './marks';
import type { FinishCallRequest, TutorCall } from './model';

/** The call, provided that it is open and no other tutor has it. */
async function availableCall({ db, courseId }: CourseChanging, callId: string, tutorId: string): Promise<TutorCall> {
  const call = await readCall(db, courseId, callId);
  const { state, studentName } = call;
  if (state.kind === 'closed') throw new Refusal('conflict', `${studentName} is no longer waiting.`);
  if (state.kind === 'claimed' && state.tutorId !== tutorId) {
    throw new Refusal('conflict', `${state.tutorName} is already with ${studentName}.`);
  }
  return call;
}

export async function claimCall(change: CourseChanging, callId: string, tutorId: string): Promise<TutorCall> {
  const { db, courseId } = change;
  const call = await availableCall(change, callId, tutorId);
  if (call.state.kind === 'claimed') return call;
  await db.updateTable('calls').set({ tutorId, claimedAt: change.now() }).where('id', '=', callId).execute();
  return readCall(db, courseId, callId);
}

export async function claimNext(change: CourseChanging, tutorId: string): Promise<TutorCall | null> {
  const next = (await readQueue(change.db, change.courseId)).find(({ state }) => state.kind === 'waiting');
  return next ? claimCall(change, next.id, tutorId) : null;
}

/** Any tutor may do this, since the one who claimed the call may have gone home. */
export async function releaseCall(change: CourseChanging, callId: string): Promise<TutorCall> {
  const { db, courseId } = change;
  const call = await readCall(db, courseId, callId);
  if (call.state.kind !== 'claimed') return call;
  await db.updateTable('calls').set({ tutorId: null, claimedAt: null }).where('id', '=', callId).execute();
  await change.record(
    'call',
    `Put the call that ${call.state.tutorName} had claimed back in the queue`,
    call.studentId,
  );
  return readCall(db, courseId, callId);
}

export async function finishCall(
  change: CourseChanging,
  callId: string,
  tutorId: string,
  { outcome, comment = '' }: FinishCallRequest,
): Promise<TutorCall> {
  const { studentId, labId, reason } = await availableCall(change, callId, tutorId);
  if (outcome === 'helped' || outcome === 'absent') {
    await closeCalls(change, { id: callId }, outcome, { tutorId, comment });
    const summary = outcome === 'helped' ? 'Helped' : 'Did not find the student at their seat';
    await change.record('call', comment ? `${summary}: ${comment}` : summary, studentId);
  } else if (reason.kind === 'sign-off') {
    await setMark(change, { studentId, labId, checkpoint: reason.checkpoint }, tutorId, { outcome, comment });
  } else {
    throw new Refusal('invalid', 'This call is for help, so it has no checkpoint to mark.', { field: 'outcome' });
  }
  return readCall(change.db, change.courseId, callId);
}

export async function clearQueue(change: CourseChanging): Promise<void> {
  const count = await closeCalls(change, {}, 'cancelled', { comment: 'The queue was cleared.' });
  if (count > 0) await change.record('call', `Cleared the queue of ${count} ${count === 1 ? 'call' : 'calls'}`);
}
