import { z } from 'zod';
import { issueResetLink } from '../accounts/reset';
import { count, id, optionalLine, personName } from '../api/fields';
import { route, type Route } from '../api/route';
import { CLASSROOM_LIMITS } from '../classroom-limits';
import { exportInvitations } from '../gradebook/exports';
import { confirmStudent, unlinkStudent } from './confirm';
import { importRoster, previewRoster } from './import';
import { looksLikeEmail } from './layout';
import { addStudent, editStudent, listStudents, replaceInvitation } from './students';

const field = z.enum(['name', 'firstName', 'lastName', 'institutionId', 'email', 'section', 'canvasId', 'login']);
const uploadSchema = z.object({
  content: z.union([z.object({ text: z.string() }), z.object({ base64: z.string() })]),
  layout: z.object({ columns: z.partialRecord(field, count), headerLine: count }).optional(),
});
const importSchema = uploadSchema.extend({ fingerprint: z.string(), dropMissing: z.boolean() });

const blankAsNull = (value: string | null): string | null => value || null;
const detail = optionalLine(200).nullable().transform(blankAsNull).optional();
const rosterEmail = optionalLine(200)
  .toLowerCase()
  .refine((value) => value === '' || looksLikeEmail(value), 'This is not an email address.');
const studentSchema = z.object({
  name: personName,
  institutionId: detail,
  email: rosterEmail.nullable().transform(blankAsNull).optional(),
  section: detail,
});
const editSchema = studentSchema.extend({ dropped: z.boolean() }).partial();
const confirmationsSchema = z.object({
  confirmations: z.array(z.object({ studentId: id, entryId: id.nullable() })).max(CLASSROOM_LIMITS.students),
});

export const rosterRoutes: Route[] = [
  route('POST /courses/:courseId/roster/preview', 'instructor', uploadSchema, ({ backend, courseId, input }) =>
    previewRoster(backend.db, courseId, input),
  ),

  route('POST /courses/:courseId/roster/apply', 'instructor', importSchema, ({ backend, courseId, account, input }) =>
    importRoster(backend, courseId, account, input),
  ),

  route('GET /courses/:courseId/invitations.csv', 'instructor', null, ({ backend, courseId, origin }) =>
    exportInvitations(backend, courseId, origin),
  ),

  route('POST /courses/:courseId/confirmations', 'instructor', confirmationsSchema, ({ change, input }) =>
    change(async (course) => {
      for (const confirmation of input.confirmations) await confirmStudent(course, confirmation);
    }),
  ),

  route('GET /courses/:courseId/students', 'staff', null, ({ backend, courseId, member }) =>
    listStudents(backend.db, courseId, member.role === 'instructor'),
  ),

  route('POST /courses/:courseId/students', 'instructor', studentSchema, ({ change, input }) =>
    change((course) => addStudent(course, input)),
  ),

  route('PATCH /courses/:courseId/students/:studentId', 'instructor', editSchema, ({ change, params, input }) =>
    change((course) => editStudent(course, params.studentId, input)),
  ),

  route('POST /courses/:courseId/students/:studentId/invitation', 'instructor', null, ({ change, params }) =>
    change((course) => replaceInvitation(course, params.studentId)),
  ),

  route('POST /courses/:courseId/students/:studentId/unlink', 'instructor', null, ({ change, params }) =>
    change((course) => unlinkStudent(course, params.studentId)),
  ),

  route('POST /courses/:courseId/students/:studentId/reset-link', 'instructor', null, ({ backend, account, params }) =>
    issueResetLink(backend, params.courseId, account, params.studentId),
  ),
];
