'use client';

// What the classroom adds to an exercise's workbench. Only the members of a course that has the lab fetch its code.
import { Send } from 'lucide-react';
import dynamic from 'next/dynamic';
import { usePathname } from 'next/navigation';
import { createContext, useContext, useState, type ReactNode } from 'react';
import { Button, ButtonLink } from '@/app/ui/button';
import { Dialog } from '@/app/ui/dialog';
import type { Membership, Viewer } from '@/server/accounts/model';
import { signInHref } from '../account/return-path';

const Coursework = dynamic(async () => (await import('./in-workbench')).CourseworkProvider);
const StudentActions = dynamic(async () => (await import('./in-workbench')).StudentActions);
const StudentPanel = dynamic(async () => (await import('./in-workbench')).StudentPanel);
const Solution = dynamic(async () => (await import('./in-workbench')).Solution);

interface Place {
  viewer: Viewer;
  labId: string;
  exerciseId: string;
}

const PlaceContext = createContext<Place | null>(null);

const coursesWithLab = ({ viewer, labId }: Place): Membership[] =>
  viewer.courses.filter(({ labIds }) => labIds.includes(labId));
const studiedIn = (place: Place): Membership[] => coursesWithLab(place).filter(({ role }) => role === 'student');

export function InCourse({ children, ...place }: Place & { children: ReactNode }): ReactNode {
  const [newest, ...older] = studiedIn(place);
  return (
    <PlaceContext value={place}>
      {newest ? (
        <Coursework courses={[newest, ...older]} labId={place.labId} exerciseId={place.exerciseId}>
          {children}
        </Coursework>
      ) : (
        children
      )}
    </PlaceContext>
  );
}

function NowhereToSubmit({ signedIn }: { signedIn: boolean }): ReactNode {
  const [open, setOpen] = useState(false);
  const path = usePathname();
  const ways = (
    <>
      <ButtonLink href="/join">Join a course</ButtonLink>
      {!signedIn && (
        <ButtonLink href={signInHref(path)} variant="primary">
          Sign in
        </ButtonLink>
      )}
    </>
  );
  return (
    <>
      <Button size="small" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <Send /> Submit
      </Button>
      <Dialog open={open} onClose={() => setOpen(false)} title="Work is submitted to a course" actions={ways}>
        <p>
          {signedIn
            ? 'None of your courses has set this lab, so there is nowhere to hand it in.'
            : 'If you are in one, sign in to hand this in for a grade. Your code comes with you.'}{' '}
          Learning by yourself? Check tells you whether your program works.
        </p>
      </Dialog>
    </>
  );
}

export function ExerciseActions(): ReactNode {
  const place = useContext(PlaceContext);
  if (!place) return null;
  if (studiedIn(place).length > 0) return <StudentActions />;
  const [taught] = coursesWithLab(place);
  if (taught) return <Solution courseId={taught.courseId} labId={place.labId} exerciseId={place.exerciseId} />;
  return <NowhereToSubmit signedIn={place.viewer.account !== null} />;
}

export function ExercisePanel(): ReactNode {
  const place = useContext(PlaceContext);
  return place && studiedIn(place).length > 0 && <StudentPanel />;
}
