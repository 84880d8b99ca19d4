import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { latestCalls } from '../checkpoints/calls';
import { readHistory } from '../courses/courses';
import { courseLab, courseLabs } from '../courses/labs';
import type { CourseLab } from '../courses/model';
import { inBatches } from '../db/batches';
import { toStudent, type KnownStudent } from '../rosters/diff';
import { courseStudents, findStudent } from '../rosters/students';
import type { School } from '../school';
import { listSubmissions } from '../submissions/read';
import type { Gradebook, LabGrid, LabScore, LabTotal, Progress, StudentHistory } from './model';
import { loadRecords } from './records';
import { scoreLab, sumPoints } from './score';

const CALLS_SHOWN = 100;

export async function activeStudents({ db }: School, courseId: string): Promise<KnownStudent[]> {
  return (await courseStudents(db, courseId)).filter((student) => !student.dropped);
}

/** For each student, what `keep` makes of their score in each lab. */
export async function scoreClass<T>(
  { db }: School,
  courseId: string,
  students: KnownStudent[],
  labs: CourseLab[],
  keep: (score: LabScore, lab: CourseLab) => T,
): Promise<{ student: KnownStudent; labs: T[] }[]> {
  const rows = students.map((student) => ({ student, labs: [] as T[] }));
  // A part at a time, so that a large course neither fills the memory nor holds up other requests.
  for (const batch of inBatches(rows)) {
    const studentIds = batch.map(({ student }) => student.id);
    for (const lab of labs) {
      const records = await loadRecords(db, { courseId, labId: lab.id, studentIds });
      for (const row of batch) row.labs.push(keep(scoreLab(lab, records.of(row.student.id, lab.id)), lab));
      await yieldToOthers();
    }
  }
  return rows;
}

const totalOf = ({ labId, earned, possible, excused, started }: LabScore): LabTotal => ({
  labId,
  earned,
  possible,
  excused,
  started,
});

export async function readGradebook(school: School, courseId: string): Promise<Gradebook> {
  const labs = await courseLabs(school, courseId);
  const rows = await scoreClass(school, courseId, await activeStudents(school, courseId), labs, totalOf);
  return {
    labs,
    rows: rows.map((row) => ({ student: toStudent(row.student), labs: row.labs, total: sumPoints(row.labs) })),
  };
}

export async function readGrid(school: School, courseId: string, labId: string): Promise<LabGrid> {
  const lab = await courseLab(school, courseId, labId);
  const rows = await scoreClass(school, courseId, await activeStudents(school, courseId), [lab], (score) => score);
  return {
    lab,
    rows: rows.flatMap(({ student, labs }) => labs.map((score) => ({ student: toStudent(student), score }))),
  };
}

export async function readProgress(school: School, courseId: string, studentId: string): Promise<Progress> {
  const student = toStudent(await findStudent(school.db, courseId, studentId));
  const labs = await courseLabs(school, courseId);
  const records = await loadRecords(school.db, { courseId, studentIds: [studentId] });
  const scores = labs.map((lab) => scoreLab(lab, records.of(studentId, lab.id)));
  return {
    student,
    labs,
    scores,
    total: sumPoints(scores),
    calls: await latestCalls(school.db, courseId, studentId, CALLS_SHOWN),
  };
}

export async function readStudentHistory(school: School, courseId: string, studentId: string): Promise<StudentHistory> {
  return {
    ...(await readProgress(school, courseId, studentId)),
    submissions: await listSubmissions(school.db, courseId, { studentId }),
    events: await readHistory(school.db, courseId, { studentId }),
  };
}
