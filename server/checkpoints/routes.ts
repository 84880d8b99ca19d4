import { z } from 'zod';
import { comment, count, id, line, text } from '../api/fields';
import { cachedByCourse, route, type Route } from '../api/route';
import { found } from '../refusal';
import { readWork } from '../submissions/read';
import { callTutor, closeCalls, readCall, readPulse, readQueue } from './calls';
import { setMark, undoMark, type MarkId } from './marks';
import { claimCall, claimNext, clearQueue, finishCall, releaseCall } from './queue';

const callSchema = z.object({
  labId: id,
  reason: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('sign-off'), checkpoint: count }),
    z.object({ kind: z.literal('help'), exerciseId: id.nullable() }),
  ]),
  seat: line(40),
  note: text(500).optional(),
});
const markSchema = z.object({ outcome: z.enum(['signed-off', 'sent-back']), comment: comment.optional() });
const finishSchema = markSchema.extend({ outcome: z.enum(['signed-off', 'sent-back', 'helped', 'absent']) });

function markId({ studentId, labId, checkpoint }: Record<keyof MarkId, string>): MarkId {
  return { studentId, labId, checkpoint: Number(found(/^\d{1,6}$/.exec(checkpoint), 'checkpoint')[0]) };
}

export const checkpointRoutes: Route[] = [
  route('GET /courses/:courseId/pulse', 'student', null, ({ backend, courseId, studentId }) =>
    readPulse(backend.db, courseId, studentId),
  ),

  route(
    'PUT /courses/:courseId/call',
    'student',
    callSchema,
    async ({ backend, courseId, studentId, change, input }) => {
      await change((course) => callTutor(course, studentId, input));
      return readPulse(backend.db, courseId, studentId);
    },
  ),

  route('DELETE /courses/:courseId/call', 'student', null, async ({ backend, courseId, studentId, change }) => {
    await change((course) => closeCalls(course, { studentId }, 'cancelled'));
    return readPulse(backend.db, courseId, studentId);
  }),

  cachedByCourse(
    route('GET /courses/:courseId/queue', 'staff', null, ({ backend, courseId }) => readQueue(backend.db, courseId)),
  ),

  route('DELETE /courses/:courseId/queue', 'staff', null, ({ change }) => change(clearQueue)),

  route('POST /courses/:courseId/queue/next', 'staff', null, ({ account, change }) =>
    change((course) => claimNext(course, account.id)),
  ),

  route('GET /courses/:courseId/calls/:callId', 'staff', null, ({ backend, params }) =>
    readCall(backend.db, params.courseId, params.callId),
  ),

  route('POST /courses/:courseId/calls/:callId/claim', 'staff', null, ({ account, change, params }) =>
    change((course) => claimCall(course, params.callId, account.id)),
  ),

  route('POST /courses/:courseId/calls/:callId/release', 'staff', null, ({ change, params }) =>
    change((course) => releaseCall(course, params.callId)),
  ),

  route('POST /courses/:courseId/calls/:callId/finish', 'staff', finishSchema, ({ account, change, params, input }) =>
    change((course) => finishCall(course, params.callId, account.id, input)),
  ),

  route('GET /courses/:courseId/students/:studentId/labs/:labId/work', 'staff', null, ({ backend, params }) =>
    readWork(backend, params),
  ),

  route(
    'PUT /courses/:courseId/students/:studentId/labs/:labId/marks/:checkpoint',
    'staff',
    markSchema,
    ({ account, change, params, input }) => change((course) => setMark(course, markId(params), account.id, input)),
  ),

  route(
    'DELETE /courses/:courseId/students/:studentId/labs/:labId/marks/:checkpoint',
    'staff',
    null,
    ({ change, params }) => change((course) => undoMark(course, markId(params))),
  ),
];
