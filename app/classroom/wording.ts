import type { CallOutcome, TutorCall } from '@/server/checkpoints/model';
import type { LabOutline, Role } from '@/server/courses/model';
import type { Points } from '@/server/gradebook/model';

export const ROLE_NAMES: Record<Role, string> = { student: 'Student', tutor: 'Tutor', instructor: 'Instructor' };

export const OUTCOME_NAMES: Record<CallOutcome, string> = {
  'signed-off': 'Signed off',
  'sent-back': 'Sent back',
  helped: 'Helped',
  absent: 'Not at the seat',
  cancelled: 'Cancelled',
};

/** "1 student", "3,000 students". */
export const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

const ORDINAL_ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

export const ordinal = (number: number): string =>
  `${number}${ORDINAL_ENDINGS[new Intl.PluralRules('en', { type: 'ordinal' }).select(number)] ?? 'th'}`;

export const pointsText = ({ earned, possible }: Points): string => (possible === 0 ? '–' : `${earned} / ${possible}`);

export const exerciseTitle = (lab: LabOutline | undefined, id: string): string =>
  lab?.exercises.find((exercise) => exercise.id === id)?.title ?? id;

/** What a student called about: "Checkpoint 2", "Help with Counter". */
export function reasonText({ reason }: TutorCall, lab: LabOutline | undefined): string {
  if (reason.kind === 'sign-off') return `Checkpoint ${reason.checkpoint}`;
  return reason.exerciseId === null ? 'Help' : `Help with ${exerciseTitle(lab, reason.exerciseId)}`;
}
