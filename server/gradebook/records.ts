import { sql } from 'kysely';
import type { Db } from '../db/schema';
import { emptyRecord, type LabRecord } from './score';

export interface Records {
  /** Those who have anything. */
  studentIds: string[];
  of(studentId: string, labId: string): LabRecord;
}

export interface Scope {
  courseId: string;
  labId?: string;
  /** Not empty. Without it, the whole course. */
  studentIds?: string[];
}

const NOTHING = emptyRecord();

/** Four queries, however many students there are. */
export async function loadRecords(db: Db, { courseId, labId, studentIds }: Scope): Promise<Records> {
  const conditions = [sql`"courseId" = ${courseId}`];
  if (labId) conditions.push(sql`"labId" = ${labId}`);
  if (studentIds) conditions.push(sql`"studentId" in (${sql.join(studentIds)})`);
  // A student is in one course, and naming it too would tempt SQLite to read the whole course's index.
  const inScope = sql<boolean>`${sql.join(conditions.slice(studentIds ? 1 : 0), sql` and `)}`;

  const students = new Map<string, Map<string, LabRecord>>();
  const recordOf = (row: { studentId: string; labId: string }): LabRecord => {
    const labs = students.get(row.studentId) ?? new Map<string, LabRecord>();
    const record = labs.get(row.labId) ?? emptyRecord();
    students.set(row.studentId, labs.set(row.labId, record));
    return record;
  };

  const attempts = db
    .selectFrom('submissions')
    .select([
      'labId',
      'studentId',
      'exerciseId',
      sql<number>`count(*)`.as('count'),
      sql<number>`count(case when verdict = 'pending' then 1 end)`.as('pending'),
      sql<number>`max("submittedAt")`.as('lastAt'),
      sql<number | null>`min(case when verdict = 'passed' then "submittedAt" end)`.as('firstPassAt'),
    ])
    .where(inScope)
    // Here it leads to an index that holds every column.
    .$if(labId !== undefined, (query) => query.where('courseId', '=', courseId))
    .groupBy(['labId', 'studentId', 'exerciseId']);
  for (const row of await attempts.execute()) recordOf(row).attempts.set(row.exerciseId, row);

  const marks = db
    .selectFrom('marks')
    .leftJoin('user', 'user.id', 'markerId')
    .select(['studentId', 'labId', 'checkpoint', 'outcome', 'comment', 'at', 'name'])
    .where(inScope);
  for (const row of await marks.execute()) {
    recordOf(row).marks.set(row.checkpoint, {
      outcome: row.outcome,
      comment: row.comment,
      markerName: row.name,
      at: row.at,
    });
  }

  const overrides = db
    .selectFrom('overrides')
    .innerJoin('user', 'user.id', 'byId')
    .selectAll('overrides')
    .select('name')
    .where(inScope);
  for (const row of await overrides.execute()) {
    recordOf(row).overrides.set(row.item, {
      points: row.points ?? 'excused',
      reason: row.reason,
      byName: row.name,
      at: row.at,
    });
  }

  for (const row of await db.selectFrom('extensions').selectAll().where(inScope).execute()) {
    recordOf(row).extension = row.dueAt;
  }
  return { studentIds: [...students.keys()], of: (student, lab) => students.get(student)?.get(lab) ?? NOTHING };
}
