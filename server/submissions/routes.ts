import { z } from 'zod';
import { id, source } from '../api/fields';
import { route, type Route } from '../api/route';
import { courseExercise } from '../courses/labs';
import { listSubmissions, readSolution, readSubmission } from './read';
import { replay } from './replay';
import { regrade, submit } from './submit';

const submitSchema = z.object({ requestId: id, labId: id, exerciseId: id, source });
const filterSchema = z.object({ labId: id, exerciseId: id }).partial();
const regradeSchema = z.strictObject({ labId: id, exerciseId: id.optional(), studentId: id.optional() });

export const submissionRoutes: Route[] = [
  route(
    'POST /courses/:courseId/submissions',
    'student',
    submitSchema,
    async ({ backend, courseId, member, studentId, change, input }) => {
      const receivedAt = backend.now();
      const submissionId = await change((course) => submit(course, studentId, input, receivedAt));
      backend.wakeQueue();
      return readSubmission(backend.db, courseId, submissionId, member);
    },
  ),

  route('GET /courses/:courseId/submissions', 'student', filterSchema, ({ backend, courseId, studentId, input }) =>
    listSubmissions(backend.db, courseId, { ...input, studentId }),
  ),

  route('GET /courses/:courseId/submissions/:submissionId', 'member', null, ({ backend, member, params }) =>
    readSubmission(backend.db, params.courseId, params.submissionId, member),
  ),

  route('POST /courses/:courseId/submissions/:submissionId/replay', 'staff', null, ({ backend, account, params }) =>
    replay(backend, backend.grader, params, account.id),
  ),

  route('POST /courses/:courseId/regrade', 'instructor', regradeSchema, async ({ backend, change, input }) => {
    const queued = await change((course) => regrade(course, input));
    backend.wakeQueue();
    return { queued };
  }),

  route(
    'GET /courses/:courseId/labs/:labId/exercises/:exerciseId/solution',
    'member',
    null,
    ({ backend, member, params }) => readSolution(backend, params, member),
  ),

  route(
    'POST /courses/:courseId/labs/:labId/exercises/:exerciseId/compile',
    'staff',
    z.object({ source }),
    async ({ backend, params, input }) => {
      const { call, disk } = (await courseExercise(backend, params)).exercise;
      return { compiled: await backend.grader.compile(input.source), call, disk };
    },
  ),
];
