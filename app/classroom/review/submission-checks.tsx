import { CirclePlay } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Row, Stack } from '@/app/ui/page';
import type { Results, Submission } from '@/server/submissions/model';
import { send } from '../api/request';
import { ActionButton } from '../controls/actions';
import { Remark } from '../controls/section';
import { useCourse } from '../course/course-frame';
import { ResultDetails } from '../scores/results';
import { useSubmission, VERDICTS, verdictSentence } from '../scores/submission';
import styles from './review.module.css';

/** The server's verdict, for staff. A pass stays folded, so that the window and the code come first. */
export function SubmissionChecks({ known }: { known: Submission }): ReactNode {
  const { courseId, assets } = useCourse();
  const { data: submission = known } = useSubmission(courseId, known.id, known);
  const [replayed, setReplayed] = useState<Results>();
  const results = replayed ?? submission.results;
  const { tone } = VERDICTS[submission.verdict];
  const replay = (): Promise<void> =>
    send('POST /courses/:courseId/submissions/:submissionId/replay', { courseId, submissionId: known.id }).then(
      setReplayed,
    );

  return (
    <details className={styles.checks} open={known.verdict !== 'passed'}>
      <summary style={{ color: `var(--color-${tone})` }}>{verdictSentence(submission)}</summary>
      {results && (
        <Stack>
          <ResultDetails results={results} assets={assets} />
          {results.checks.length > 0 && (
            <Row>
              <ActionButton size="small" onPress={replay}>
                <CirclePlay /> Replay the checks
              </ActionButton>
              <Remark role="status">
                {replayed && 'Press Watch beside a check to step through it. The grade has not changed.'}
              </Remark>
            </Row>
          )}
        </Stack>
      )}
    </details>
  );
}
