import { createHash } from 'node:crypto';
import { changeCourse, type Actor } from '../courses/change';
import type { Db } from '../db/schema';
import { Refusal } from '../refusal';
import type { School } from '../school';
import { diffRoster, entryOf } from './diff';
import type { RosterChanges, RosterImport, RosterPreview, RosterUpload } from './model';
import { readRoster, type RosterReading } from './read';
import { courseStudents, describeIdentity, insertEntries, setDropped } from './students';

const read = ({ content, layout }: RosterUpload): Promise<RosterReading> =>
  readRoster('text' in content ? content.text : Buffer.from(content.base64, 'base64'), layout);

async function changesOf(db: Db, courseId: string, reading: RosterReading & { kind: 'ready' }): Promise<RosterChanges> {
  const changes = diffRoster(await courseStudents(db, courseId), reading.rows);
  return { ...changes, problems: [...reading.problems, ...changes.problems].sort((a, b) => a.line - b.line) };
}

/** Leaves out who has joined, which changes by the second in a lab and makes no difference to an import. */
function fingerprintOf({ added, updated, missing }: RosterChanges): string {
  const effects = [added, updated.map(({ before, after }) => [before.id, after]), missing.map(({ id }) => id)];
  return createHash('sha256').update(JSON.stringify(effects)).digest('base64url');
}

export async function previewRoster(db: Db, courseId: string, upload: RosterUpload): Promise<RosterPreview> {
  const reading = await read(upload);
  if (reading.kind === 'unclear') return reading;
  const changes = await changesOf(db, courseId, reading);
  return {
    kind: 'ready',
    layout: reading.layout,
    sample: reading.sample,
    changes,
    fingerprint: fingerprintOf(changes),
  };
}

export async function importRoster(
  school: School,
  courseId: string,
  actor: Actor,
  request: RosterImport,
): Promise<RosterChanges> {
  const reading = await read(request);
  if (reading.kind === 'unclear') throw new Refusal('invalid', reading.reason);
  return changeCourse(school, courseId, actor, async (change) => {
    const changes = await changesOf(change.db, courseId, reading);
    if (fingerprintOf(changes) !== request.fingerprint) {
      throw new Refusal(
        'conflict',
        'The roster has changed since this preview. Nothing was imported: preview it again.',
      );
    }
    for (const { before, after } of changes.updated) {
      await change.db.updateTable('students').set(entryOf(after)).where('id', '=', before.id).execute();
      const [was, is] = [describeIdentity(before), describeIdentity(after)];
      if (was !== is) await change.record('identity', `Changed ${was} to ${is}`, before.id);
      if (before.dropped) await setDropped(change, before.id, false);
    }
    const dropped = request.dropMissing ? changes.missing : [];
    for (const { id } of dropped) await setDropped(change, id, true);
    await insertEntries(change, changes.added);
    const counts = `${changes.added.length} added, ${changes.updated.length} updated, ${dropped.length} dropped`;
    await change.record('roster', `Imported a roster: ${counts}`);
    return changes;
  });
}
