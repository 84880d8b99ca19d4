import { z } from 'zod';
import { comment, id, time } from '../api/fields';
import { cachedByCourse, route, type Route } from '../api/route';
import { setExtension, setOverride } from './adjustments';
import { exportGrades, summarizeExports } from './exports';
import { readGradebook, readGrid, readProgress, readStudentHistory } from './gradebook';
import { readInsights } from './insights';

const overrideSchema = z.object({
  item: z.union([
    z.literal('lab'),
    z.templateLiteral(['exercise:', z.string()]),
    z.templateLiteral(['checkpoint:', z.int()]),
  ]),
  points: z.union([z.number().min(0, 'Points cannot be negative.'), z.literal('excused'), z.null()]),
  reason: comment.optional(),
});
const extensionSchema = z.object({ dueAt: time.nullable() });

export const gradebookRoutes: Route[] = [
  route('GET /courses/:courseId/progress', 'student', null, ({ backend, courseId, studentId }) =>
    readProgress(backend, courseId, studentId),
  ),

  route('GET /courses/:courseId/students/:studentId', 'staff', null, ({ backend, params }) =>
    readStudentHistory(backend, params.courseId, params.studentId),
  ),

  route(
    'PUT /courses/:courseId/students/:studentId/labs/:labId/extension',
    'instructor',
    extensionSchema,
    ({ change, params: { studentId, labId }, input }) =>
      change((course) => setExtension(course, { studentId, labId }, input.dueAt)),
  ),

  route(
    'PUT /courses/:courseId/students/:studentId/labs/:labId/override',
    'instructor',
    overrideSchema,
    ({ account, change, params: { studentId, labId }, input }) =>
      change((course) => setOverride(course, { studentId, labId }, account.id, input)),
  ),

  cachedByCourse(
    route('GET /courses/:courseId/gradebook', 'instructor', null, ({ backend, courseId }) =>
      readGradebook(backend, courseId),
    ),
  ),

  cachedByCourse(
    route('GET /courses/:courseId/labs/:labId/grid', 'staff', null, ({ backend, params }) =>
      readGrid(backend, params.courseId, params.labId),
    ),
  ),

  route('GET /courses/:courseId/labs/:labId/insights', 'staff', null, ({ backend, params }) =>
    readInsights(backend, params.courseId, params.labId),
  ),

  route('GET /courses/:courseId/exports', 'instructor', null, ({ backend, courseId }) =>
    summarizeExports(backend, courseId),
  ),

  route(
    'GET /courses/:courseId/exports/:format',
    'instructor',
    z.object({ labId: id.optional() }),
    ({ backend, params, input }) => exportGrades(backend, params.courseId, params.format, input.labId),
  ),
];
