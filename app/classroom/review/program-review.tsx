import { RotateCw } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import { Stack } from '@/app/ui/page';
import { PlainCode } from '@/app/workbench/editor/plain-code';
import { lazy, LoadFailure } from '@/app/workbench/lazy';
import { LiveWindow } from '@/app/workbench/live-window';
import type { Program } from '@/app/workbench/program';
import { ProblemCard } from '@/app/workbench/run/problem-card';
import { fileNames } from '@/app/workbench/source';
import { useLoaded } from '@/app/workbench/use-loaded';
import type { Problem, Source } from '@/sandbox-runtime/protocol/program';
import { send } from '../api/request';
import { Remark } from '../controls/section';
import { useCourse } from '../course/course-frame';
import styles from './review.module.css';

const CodeReview = lazy('The workbench', async () => (await import('@/app/workbench/code-review')).CodeReview);

/** The window and the text, without the megabytes of the editor and the compiler. */
function PhoneReview({ program, problems }: { program: Program; problems: Problem[] }): ReactNode {
  const [runs, setRuns] = useState(0);
  return (
    <Stack>
      {program.bundle ? (
        <div className={styles.frame}>
          <div className={styles.caption}>
            Window
            <Button variant="ghost" size="small" onClick={() => setRuns(runs + 1)}>
              <RotateCw /> Run again
            </Button>
          </div>
          <div className={styles.window}>
            <LiveWindow key={runs} program={program} />
          </div>
        </div>
      ) : (
        problems.map((problem, index) => <ProblemCard key={index} problem={problem} />)
      )}
      {fileNames(program.source).map((name) => (
        <div key={name} className={styles.frame}>
          <div className={styles.caption}>{name}</div>
          <div className={styles.code}>
            <PlainCode name={name} text={program.source.files[name] ?? ''} />
          </div>
        </div>
      ))}
    </Stack>
  );
}

/** Runs a student's code in the sandbox, with none of the viewer's own files. Give each version its own `key`. */
export function ProgramReview({
  labId,
  exerciseId,
  source: given,
}: {
  labId: string;
  exerciseId: string;
  source: Source;
}): ReactNode {
  const { courseId, assets } = useCourse();
  const [source] = useState(given);
  const loading = useLoaded(
    useCallback(async () => {
      const runnable = await send(
        'POST /courses/:courseId/labs/:labId/exercises/:exerciseId/compile',
        { courseId, labId, exerciseId },
        { source },
      );
      return { ...runnable, roomy: matchMedia('(width >= 900px)').matches };
    }, [courseId, labId, exerciseId, source]),
  );
  if (loading.state === 'loading') return <Remark>Opening the program…</Remark>;

  const program: Program = { id: `review/${labId}/${exerciseId}`, name: exerciseId, source, assets };
  if (loading.state === 'failed') {
    return (
      <>
        <LoadFailure what="The window" onRetry={loading.retry} />
        <PhoneReview program={program} problems={[]} />
      </>
    );
  }
  const { compiled, call, disk, roomy } = loading.value;
  const runnable = { ...program, call, disk, bundle: compiled.ok ? compiled.bundle : undefined };
  return roomy ? <CodeReview program={runnable} /> : <PhoneReview program={runnable} problems={compiled.problems} />;
}
