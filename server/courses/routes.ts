import { z } from 'zod';
import { id, line, optionalLine, time } from '../api/fields';
import { route, type Route } from '../api/route';
import { createCourse, readCourse, readHistory, updateCourse } from './courses';
import { removeLab, setLab } from './lab-settings';
import { outlineOf } from './labs';
import { inviteStaff, readStaff, setStaffRole, withdrawInvitation } from './staff';

const title = line(200);
const role = z.enum(['tutor', 'instructor']);
const newCourseSchema = z.object({ title, labIds: z.array(id).max(500).optional() });
const changeSchema = z.strictObject({ title, joinOpen: z.boolean(), newJoinCode: z.boolean() }).partial();
const PERCENTAGE = 'Give a percentage from 0 to 100.';
const POINTS = 'Give a number of points from 0 to 1,000.';
const settingsSchema = z
  .strictObject({
    dueAt: time.nullable(),
    latePenalty: z.number().min(0, PERCENTAGE).max(100, PERCENTAGE),
    scoring: z.enum(['both', 'exercises', 'checkpoints']),
    checkpointPoints: z.number().min(0, POINTS).max(1_000, POINTS),
    autoSignOff: z.boolean(),
    solutionsReleased: z.boolean(),
  })
  .partial();
const pageSchema = z.object({ before: z.coerce.number().int().optional() });
const invitationSchema = z.object({ role, note: optionalLine(200).optional() });

export const courseRoutes: Route[] = [
  route('GET /labs', 'anyone', null, async ({ backend }) => backend.catalog().labs.map(outlineOf)),

  route('POST /courses', 'signed-in', newCourseSchema, async ({ backend, account, input }) =>
    readCourse(backend, await createCourse(backend, account, input.title, input.labIds ?? []), 'instructor'),
  ),

  route('GET /courses/:courseId', 'member', null, ({ backend, courseId, member }) =>
    readCourse(backend, courseId, member.role),
  ),

  route('PATCH /courses/:courseId', 'instructor', changeSchema, async ({ backend, courseId, change, input }) => {
    await change((course) => updateCourse(course, input));
    return readCourse(backend, courseId, 'instructor');
  }),

  route(
    'PUT /courses/:courseId/labs/:labId',
    'instructor',
    settingsSchema,
    async ({ backend, change, params, input }) => {
      await change((course) => setLab(course, params.labId, input));
      return readCourse(backend, params.courseId, 'instructor');
    },
  ),

  route('DELETE /courses/:courseId/labs/:labId', 'instructor', null, async ({ backend, change, params }) => {
    await change((course) => removeLab(course, params.labId));
    return readCourse(backend, params.courseId, 'instructor');
  }),

  route('GET /courses/:courseId/history', 'instructor', pageSchema, ({ backend, courseId, input }) =>
    readHistory(backend.db, courseId, input),
  ),

  route('GET /courses/:courseId/staff', 'instructor', null, ({ backend, courseId }) => readStaff(backend, courseId)),

  route('PUT /courses/:courseId/staff/:userId', 'instructor', z.object({ role }), ({ change, params, input }) =>
    change((course) => setStaffRole(course, params.userId, input.role)),
  ),

  route('DELETE /courses/:courseId/staff/:userId', 'instructor', null, ({ change, params }) =>
    change((course) => setStaffRole(course, params.userId, null)),
  ),

  route('POST /courses/:courseId/staff-invitations', 'instructor', invitationSchema, ({ change, input }) =>
    change((course) => inviteStaff(course, input.role, input.note ?? '')),
  ),

  route('DELETE /courses/:courseId/staff-invitations/:invitationId', 'instructor', null, ({ change, params }) =>
    change((course) => withdrawInvitation(course, params.invitationId)),
  ),
];
