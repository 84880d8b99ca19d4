import { useEffect, useRef } from 'react';
import { mutate } from 'swr';
import type { StudentPulse, TutorCall } from '@/server/checkpoints/model';
import { query } from '../api/endpoint';
import { useQuery, type Answer } from '../api/use-query';

export const openCall = (pulse: StudentPulse | undefined): TutorCall | null =>
  pulse?.call && pulse.call.state.kind !== 'closed' ? pulse.call : null;

const pace = (pulse: StudentPulse | undefined): number => (openCall(pulse) ? 3_000 : 20_000);

/** The one small thing that a student's page polls. The rest of the course is read again only when it says so. */
export function usePulse(courseId: string): Answer<StudentPulse | undefined> {
  const pulse = query('GET /courses/:courseId/pulse', { courseId });
  const answer = useQuery(pulse, pace);
  const revision = answer.data?.revision;
  const seen = useRef(revision);

  useEffect(() => {
    if (seen.current !== undefined && seen.current !== revision) void mutate((url) => url !== pulse.url);
    seen.current = revision;
  }, [revision, pulse.url]);
  return answer;
}
