import { closeCalls } from '../checkpoints/calls';
import { signOffAutomatically } from '../checkpoints/marks';
import { flag } from '../db/schema';
import { found } from '../refusal';
import { timeText, type CourseChanging } from './change';
import { contentLab, courseLab, findCourseLab, outlineOf } from './labs';
import type { LabSettings } from './model';

const DEFAULTS: LabSettings = {
  dueAt: null,
  latePenalty: 0,
  scoring: 'both',
  checkpointPoints: 1,
  autoSignOff: false,
  solutionsReleased: false,
};

function describe(settings: LabSettings): string[] {
  return [
    settings.dueAt === null ? 'no due date' : `due ${timeText(settings.dueAt)}`,
    `late work loses ${settings.latePenalty}%`,
    `points come from ${settings.scoring === 'both' ? 'exercises and checkpoints' : settings.scoring}`,
    `a checkpoint is worth ${settings.checkpointPoints}`,
    `automatic sign-off ${settings.autoSignOff ? 'on' : 'off'}`,
    `solutions ${settings.solutionsReleased ? 'released' : 'held back'}`,
  ];
}

/** Adds a lab to the course, or changes its settings. */
export async function setLab(change: CourseChanging, labId: string, wanted: Partial<LabSettings>): Promise<void> {
  const { db, courseId } = change;
  const existing = await findCourseLab(change, courseId, labId);
  const lab = existing ?? outlineOf(found(contentLab(change, labId), 'lab'));
  const before = existing?.settings ?? DEFAULTS;
  const settings = { ...before, ...wanted };
  const stored = {
    ...settings,
    autoSignOff: flag(settings.autoSignOff),
    solutionsReleased: flag(settings.solutionsReleased),
  };
  await db
    .insertInto('courseLabs')
    .values({ courseId, labId, outline: JSON.stringify(lab), ...stored })
    .onConflict((conflict) => conflict.columns(['courseId', 'labId']).doUpdateSet(stored))
    .execute();

  const news = describe(settings).filter((phrase) => !describe(before).includes(phrase));
  const summary = `${existing ? 'Changed' : 'Added'} ${lab.title}${news.length > 0 ? `: ${news.join(', ')}` : ''}`;
  if (!existing || news.length > 0) await change.record('lab', summary);
  if (settings.autoSignOff && !before.autoSignOff) await signOffAutomatically(change, labId);
  await change.touch();
}

/** The work stays, and counts again if the lab is added again. */
export async function removeLab(change: CourseChanging, labId: string): Promise<void> {
  const { db, courseId } = change;
  const lab = await courseLab(change, courseId, labId);
  await db
    .deleteFrom('courseLabs')
    .where((row) => row.and({ courseId, labId }))
    .execute();
  await closeCalls(change, { labId }, 'cancelled');
  await change.record('lab', `Removed ${lab.title}`);
  await change.touch();
}
