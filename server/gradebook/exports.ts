import type { CsvFile } from '../api/endpoints';
import { courseLab, courseLabs } from '../courses/labs';
import { found } from '../refusal';
import { listStudents } from '../rosters/students';
import type { School } from '../school';
import { csvFileName, toCsv } from './csv';
import { FORMATS } from './formats';
import { activeStudents, scoreClass } from './gradebook';
import type { ExportFormat, ExportSummary } from './model';
import { sumPoints } from './score';

const FORMAT_NAMES = Object.keys(FORMATS) as ExportFormat[];

async function fileName({ db }: School, courseId: string, ...parts: string[]): Promise<string> {
  const { title } = await db.selectFrom('courses').select('title').where('id', '=', courseId).executeTakeFirstOrThrow();
  return csvFileName(title.slice(0, 60), ...parts);
}

export async function summarizeExports(school: School, courseId: string): Promise<ExportSummary[]> {
  const students = await activeStudents(school, courseId);
  return FORMAT_NAMES.map((format) => {
    const { matchBy, objection } = FORMATS[format](school.now(), students);
    const leftOut = students.flatMap((student) => {
      const reason = objection(student);
      return reason ? [{ studentId: student.id, name: student.name, reason }] : [];
    });
    return { format, matchBy, leftOut, students: students.length - leftOut.length };
  });
}

export async function exportGrades(
  school: School,
  courseId: string,
  formatName: string,
  labId?: string,
): Promise<CsvFile> {
  const name = found(
    FORMAT_NAMES.find((known) => known === formatName),
    'export format',
  );
  const labs = labId ? [await courseLab(school, courseId, labId)] : await courseLabs(school, courseId);
  const everyone = await activeStudents(school, courseId);
  const format = FORMATS[name](school.now(), everyone);
  const students = everyone.filter((student) => !format.objection(student));
  const scored = await scoreClass(school, courseId, students, labs, (score, lab) => ({
    earned: score.earned,
    possible: score.possible,
    cells: format.labCells(score, lab),
  }));
  const rows = scored.map((row) =>
    format.row(
      row.student,
      row.labs.flatMap(({ cells }) => cells),
      sumPoints(row.labs),
    ),
  );
  return {
    fileName: await fileName(school, courseId, labId ?? 'grades', name),
    csv: toCsv([...format.headings(labs), ...rows], name === 'plain' ? 'spreadsheet' : 'importer'),
  };
}

/** The unused personal invitations, for a mail merge. */
export async function exportInvitations(school: School, courseId: string, origin: string): Promise<CsvFile> {
  const rows = (await listStudents(school.db, courseId, true)).flatMap(
    ({ name, institutionId, email, section, invitation }) =>
      invitation ? [[name, institutionId, email, section, origin + invitation.path]] : [],
  );
  return {
    fileName: await fileName(school, courseId, 'invitations'),
    csv: toCsv([['Name', 'ID', 'Email', 'Section', 'Invitation'], ...rows], 'spreadsheet'),
  };
}
