'use client';

import { useState, type ReactNode } from 'react';
import { query } from '@/app/classroom/api/endpoint';
import { useQuery } from '@/app/classroom/api/use-query';
import { ReadFailure } from '@/app/classroom/controls/connection';
import { useCourse } from '@/app/classroom/course/course-frame';
import { Events } from '@/app/classroom/course/events';
import { Button } from '@/app/ui/button';
import { Card } from '@/app/ui/card';
import { Page, PageHeader, Row } from '@/app/ui/page';

/** As many as the API gives at once. */
const PAGE_SIZE = 200;

export function History(): ReactNode {
  const { courseId } = useCourse();
  /** Where each page after the first starts. */
  const [starts, setStarts] = useState<number[]>([]);
  const { data: events, error } = useQuery(
    query('GET /courses/:courseId/history', { courseId }, { before: starts.at(-1) }),
  );
  const last = events?.[PAGE_SIZE - 1];

  function turnTo(next: number[]): void {
    setStarts(next);
    scrollTo(0, 0);
  }
  return (
    <Page width="prose">
      <PageHeader
        compact
        title="History"
        summary="Every mark, override, undo and change to the course, with who made it and when. Nothing here can be edited."
      />
      <ReadFailure error={error} />
      {events && (
        <Card>
          <Events events={events} namingStudents />
        </Card>
      )}
      <Row>
        {starts.length > 0 && <Button onClick={() => turnTo(starts.slice(0, -1))}>Newer</Button>}
        {last && <Button onClick={() => turnTo([...starts, last.id])}>Older</Button>}
      </Row>
    </Page>
  );
}
