import { Flag } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { loadViewer } from '@/app/classroom/api/load';
import { ExerciseActions, ExercisePanel, InCourse } from '@/app/classroom/student/exercise-slots';
import { metadataOf } from '@/app/reading/metadata';
import { MissingPage } from '@/app/reading/mistakes';
import { PageProse } from '@/app/reading/page-prose';
import { Pager } from '@/app/reading/pager';
import { WorkbenchPage } from '@/app/reading/workbench-page';
import { services } from '@/app/services';
import { Notice } from '@/app/ui/notice';
import { PageHeader } from '@/app/ui/page';
import { ExampleWindow } from '@/app/workbench/example-window';
import type { Exercise, Lab } from '@/server/content/model';
import { ExerciseSteps } from '../../progress';

interface Props {
  params: Promise<{ lab: string; exercise: string }>;
}

async function hrefOf({ params }: Props): Promise<string> {
  const { lab, exercise } = await params;
  return `/labs/${lab}/${exercise}`;
}

export const generateMetadata = async (props: Props): Promise<Metadata> => metadataOf(await hrefOf(props));

function CheckpointNotice({ lab, exercise }: { lab: Lab; exercise: Exercise }): ReactNode {
  const checkpoint = lab.checkpoints.find(({ exerciseIds }) => exerciseIds.includes(exercise.id));
  if (!checkpoint) return null;
  const titles = lab.exercises.filter(({ id }) => checkpoint.exerciseIds.includes(id)).map(({ title }) => `“${title}”`);
  return (
    <Notice
      tone="accent"
      title={
        <>
          <Flag /> Checkpoint {checkpoint.number}: {checkpoint.title}
        </>
      }
    >
      When {new Intl.ListFormat('en-GB').format(titles)} {titles.length > 1 ? 'pass' : 'passes'}, show your work to a
      tutor and be ready to say how it works.
    </Notice>
  );
}

export default async function ExercisePage(props: Props): Promise<ReactNode> {
  const href = await hrefOf(props);
  const { content, assets } = services();
  const { labs } = content.catalog;
  const exercise = labs.flatMap(({ exercises }) => exercises).find((candidate) => candidate.href === href);
  const lab = labs.find(({ id }) => id === exercise?.labId);
  if (!exercise || !lab) return <MissingPage href={href} />;
  const recording = await content.example(exercise);

  return (
    <InCourse viewer={await loadViewer()} labId={lab.id} exerciseId={exercise.id}>
      <WorkbenchPage page={exercise} actions={<ExerciseActions />} panel={<ExercisePanel />}>
        <PageHeader
          compact
          title={exercise.title}
          summary={exercise.summary}
          crumbs={[{ title: 'Labs', href: '/labs' }, lab]}
        />
        <ExerciseSteps exercises={lab.exercises.map(({ href, title }) => ({ href, title }))} current={href} />
        <PageProse page={exercise} example={recording && <ExampleWindow recording={recording} assets={assets} />} />
        <CheckpointNotice lab={lab} exercise={exercise} />
        <Pager sequence={labs.flatMap((each) => [each, ...each.exercises])} href={href} />
      </WorkbenchPage>
    </InCourse>
  );
}
