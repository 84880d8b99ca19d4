import { createContext, useContext, useState, type ReactNode } from 'react';
import type { Source } from '@/sandbox-runtime/protocol/program';
import type { Membership } from '@/server/accounts/model';
import type { StudentPulse } from '@/server/checkpoints/model';
import type { CourseLab } from '@/server/courses/model';
import type { LabScore } from '@/server/gradebook/model';
import type { Submission, SubmissionSummary } from '@/server/submissions/model';
import { query } from '../api/endpoint';
import { useQuery, type Answer } from '../api/use-query';
import { useSubmission } from '../scores/submission';
import { usePulse } from './pulse';
import { useSubmit, type ExerciseInCourse, type Submitting } from './submit';

/** A student's standing in one exercise. What is still being fetched is undefined. */
export interface Coursework extends ExerciseInCourse {
  /** More than one only where two of the student's courses have set the lab. */
  courses: Membership[];
  chooseCourse(courseId: string): void;
  lab: CourseLab | undefined;
  score: LabScore | undefined;
  /** Some attempt has. */
  passed: boolean;
  pulse: Answer<StudentPulse | undefined>;
  /** Newest first. */
  attempts: SubmissionSummary[] | undefined;
  latest: Submission | undefined;
  submitting: Submitting;
  submit(source: Source): Promise<void>;
}

const CourseworkContext = createContext<Coursework | null>(null);

export function useCoursework(): Coursework {
  const coursework = useContext(CourseworkContext);
  if (!coursework) throw new Error('useCoursework is for the slots of an exercise’s workbench.');
  return coursework;
}

interface Props extends Omit<ExerciseInCourse, 'courseId'> {
  courses: [Membership, ...Membership[]];
  children: ReactNode;
}

export function CourseworkProvider({ courses, labId, exerciseId, children }: Props): ReactNode {
  const [courseId, chooseCourse] = useState(courses[0].courseId);
  const exercise = { courseId, labId, exerciseId };
  const [submitting, submit] = useSubmit(exercise);
  const pulse = usePulse(courseId);
  const { data: progress } = useQuery(query('GET /courses/:courseId/progress', { courseId }));
  const { data: attempts } = useQuery(query('GET /courses/:courseId/submissions', { courseId }, { labId, exerciseId }));

  const listed = attempts?.[0];
  const stored = submitting.state === 'stored' && submitting.courseId === courseId ? submitting.submission : undefined;
  const justStored = stored && stored.attempt >= (listed?.attempt ?? 0) ? stored : undefined;
  const { data: latest } = useSubmission(courseId, (justStored ?? listed)?.id, justStored);

  const lab = progress?.labs.find(({ id }) => id === labId);
  const score = progress?.scores.find((each) => each.labId === labId);
  const passed = attempts?.some(({ verdict }) => verdict === 'passed') ?? false;
  const coursework = {
    ...exercise,
    courses,
    chooseCourse,
    lab,
    score,
    passed,
    pulse,
    attempts,
    latest,
    submitting,
    submit,
  };
  return <CourseworkContext value={coursework}>{children}</CourseworkContext>;
}
